<!-- Only names the libraries that the Java sources need. Nothing is built with Maven. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>ursid</groupId>
  <artifactId>parity</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>com.azure</groupId>
      <artifactId>azure-cosmos</artifactId>
      <version>4.81.0</version>
      <!-- Spark brings newer ones. -->
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-api</artifactId>
        </exclusion>
        <exclusion>
          <groupId>io.dropwizard.metrics</groupId>
          <artifactId>metrics-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
