"""Serves Spark Connect on a free port of 127.0.0.1, which it prints, until its standard input closes."""

import sys

from pyspark import SparkConf, SparkContext
from pyspark.sql import SparkSession

SETTINGS = {
    "spark.master": "local[2]",
    "spark.app.name": "ursid-tests",
    "spark.plugins": "org.apache.spark.sql.connect.SparkConnectPlugin",
    "spark.connect.grpc.binding.address": "127.0.0.1",
    "spark.connect.grpc.binding.port": "0",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "2g",
    # Small queries end before the optimising compiler would pay for itself.
    "spark.driver.extraJavaOptions": "-DCOSMOS.DISABLE_IMDS_ACCESS=true -XX:TieredStopAtLevel=1"
    " -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.log.level": "ERROR",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.shuffle.partitions": "2",
}

context = SparkContext(conf=SparkConf().setAll(SETTINGS.items()))
try:
    # The server derives each client's session from this one.
    session = SparkSession(context)
    service = getattr(context._jvm, "org.apache.spark.sql.connect.service.SparkConnectService$")
    print(getattr(service, "MODULE$").localPort(), flush=True)
    sys.stdin.read()
finally:
    # If this process is killed instead, the JVM sees its own input close, and exits.
    context._gateway.proc.kill()
    context._gateway.proc.wait()
