"""The benchmark's queries on PySpark. It speaks the protocol of serve.ts."""

import json
import sys
import time

from pyspark.sql import SparkSession, Window
from pyspark.sql import functions as F

SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "2g",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    # The default of 200 suits a cluster, and would only slow two cores down.
    "spark.sql.shuffle.partitions": "2",
}
LAST_ROWS = 10

spark = SparkSession.builder.master("local[2]").config(map=SETTINGS).getOrCreate()
flights, airports = (spark.read.parquet(path) for path in sys.argv[1:3])
measures = [F.count("*").alias("a"), F.max("delay").alias("b")]
rank = F.rank().over(Window.partitionBy("origin").orderBy(F.desc("delay")))


def digest(rows, a="a", b="b"):
    return [len(rows), sum(row[a] * row[b] for row in rows)]


QUERIES = {
    "filter": lambda: flights.filter("delay > 60 AND distance > 1000").agg(F.count("*"), F.sum("distance")).first(),
    "group": lambda: digest(flights.groupBy("origin", "destination").agg(*measures).collect()),
    "join": lambda: digest(flights.join(airports, F.expr("origin = iata")).groupBy("state").agg(*measures).collect()),
    "window": lambda: flights.withColumn("rank", rank).agg(F.sum("rank")).first(),
    "sort": lambda: digest(flights.orderBy("delay", "distance").tail(LAST_ROWS), "delay", "distance"),
}

print("ready", flush=True)
for line in sys.stdin:
    started = time.perf_counter()
    answer = list(QUERIES[line.split()[0]]())
    print(json.dumps({"seconds": time.perf_counter() - started, "answer": answer}), flush=True)
spark.stop()
