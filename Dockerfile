FROM maven:3.9-eclipse-temurin-25 AS build
COPY . /src
RUN /src/scripts/release /tmp/release && mkdir /opt/sarraf && tar xf /tmp/release/*.tar.gz -C /opt/sarraf --strip-components=1

FROM eclipse-temurin:25-jre
RUN useradd --system --uid 10001 sarraf && install -d -o sarraf -m 700 /var/lib/sarraf
COPY --from=build /opt/sarraf /opt/sarraf
USER 10001
ENV PATH=/opt/sarraf/bin:$PATH SARRAF_HOST=0.0.0.0 SARRAF_DATA_DIR=/var/lib/sarraf SARRAF_NO_DEMO=true
VOLUME /var/lib/sarraf
EXPOSE 8080
ENTRYPOINT ["sarraf"]
CMD ["serve"]
