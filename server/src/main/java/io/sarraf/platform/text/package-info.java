/**
 * Parses and formats text: IBANs, IP addresses, URLs, language tags and enum names. Start with {@link Text}, which
 * cleans what people type.
 */
package io.sarraf.platform.text;
