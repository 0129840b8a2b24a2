# shellcheck shell=bash
# Defines find_jdk, which prints the home of a JDK 21 or newer, or explains that there is none.

jdk_is_usable() {
  [ -x "$1/bin/java" ] && [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  local major
  major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  [ "${major:-0}" -ge 21 ]
}

find_jdk() {
  local on_path candidate
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null || true)
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if jdk_is_usable "$candidate"; then
      echo "$candidate"
      return
    fi
  done
  echo "Sarraf needs a JDK, version 21 or newer. Install one, or set JAVA_HOME to it." >&2
  return 1
}
