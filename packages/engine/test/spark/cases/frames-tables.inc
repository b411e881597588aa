const sales = spark.createDataFrame(
  [[1, "north", "pen", 3, 1.5], [2, "north", "ink", 5, 2.25], [3, "south", "pen", null, 4.5], [4, "south", "pen", 7, null],
   [5, null, "ink", 2, 0.5], [6, "öst", null, 2, NaN], [7, "north", "pen", 3, 8.5]],
  "id int not null, region string, item string, qty int, price double");
const regions = spark.createDataFrame([["north", 10], ["south", 20], ["west", 30], [null, 40]], "region string, id int not null");
const none = sales.filter(lit(false));
