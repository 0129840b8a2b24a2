FROM maven:3.9-eclipse-temurin-25 AS build
COPY . /src
RUN /src/scripts/release /tmp/release && mkdir /opt/sarraf && tar xf /tmp/release/*.tar.gz -C /opt/sarraf --strip-components=1

FROM eclipse-temurin:25-jre
RUN useradd --system sarraf && install -d -o sarraf -m 700 /var/lib/sarraf
COPY --from=build /opt/sarraf /opt/sarraf
USER sarraf
ENV PATH=/opt/sarraf/bin:$PATH SARRAF_HOST=0.0.0.0 SARRAF_DATA_DIR=/var/lib/sarraf
VOLUME /var/lib/sarraf
EXPOSE 8080
ENTRYPOINT ["sarraf"]
CMD ["serve"]
