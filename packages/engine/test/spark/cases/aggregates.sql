-- include: tables.views

SELECT g, count(*), count(i), count(1), count(NULL), count(i, s), count_if(b) FROM sales GROUP BY g;
SELECT g, count(DISTINCT i), count(DISTINCT i, s), sum(DISTINCT i), avg(DISTINCT i), approx_count_distinct(s) FROM sales GROUP BY g;
SELECT g, count(*) FILTER (WHERE b), sum(i) FILTER (WHERE d > 2), collect_list(s) FILTER (WHERE id > 1) FROM sales GROUP BY g;
SELECT g, sum(i), sum(d), sum(m), sum(float(d)), sum(string(i)), try_sum(i) FROM sales GROUP BY g;
SELECT g, avg(i), avg(d), avg(m), mean(m * m), try_avg(i) FROM sales GROUP BY g;
SELECT g, min(i), max(d), min(m), max(s), min(b), max(struct(d, id)), min(array(d, id)) FROM sales GROUP BY g;
SELECT g, min_by(id, d), max_by(s, id), max_by(id, struct(i, id)) FROM sales GROUP BY g;
SELECT g, first(d), last(d), first(i, true), last(s, true), any_value(i), first_value(i), last_value(d) IGNORE NULLS FROM sales GROUP BY g;
SELECT g, collect_list(i), array_agg(s), sort_array(collect_set(i)), collect_list(array(d)) FROM sales GROUP BY g;
SELECT g, mode(i), median(i), median(m), listagg(s), string_agg(s, ', ') FROM sales GROUP BY g;
SELECT g, bool_and(b), bool_or(b), every(b), some(b), any(b) FROM sales GROUP BY g;
SELECT g, bit_and(i), bit_or(i), bit_xor(i) FROM sales GROUP BY g;
-- approximate
SELECT g, stddev(i), stddev_samp(d), stddev_pop(d), std(m), variance(i), var_samp(d), var_pop(i) FROM sales GROUP BY g;
-- approximate
SELECT g, skewness(i), kurtosis(i), skewness(d + 1E9 - 1E9), kurtosis(d) FROM sales GROUP BY g;
-- approximate
SELECT g, covar_samp(i, d), covar_pop(i, d), corr(i, d) FROM sales GROUP BY g;
-- approximate
SELECT g, regr_count(i, d), regr_avgx(i, d), regr_avgy(i, d), regr_slope(i, d), regr_intercept(i, d), regr_r2(i, d) FROM sales GROUP BY g;
SELECT g, percentile(i, 0.25), percentile(d, array(0, 0.5, 1)), percentile(m, 0.5) FROM sales GROUP BY g;
SELECT g, percentile_approx(i, 0.5), approx_percentile(d, array(0.1, 0.5, 0.9), 100), percentile_approx(m, 0.34), percentile_approx(i, 0.75) FROM sales GROUP BY g;
SELECT g, round(avg(d), 1), sum(i) / count(*), upper(max(s)), transform(collect_list(i), x -> x - min(i)) FROM sales GROUP BY g;
SELECT g, percentile(i, 2) FROM sales GROUP BY g;
SELECT g, sum(b) FROM sales GROUP BY g;
SELECT g, max(map(1, 2)) FROM sales GROUP BY g;
SELECT g, corr(i, 1) FROM sales GROUP BY g;

SELECT count(*), sum(i), avg(m), min(s), first(i), collect_list(i), collect_set(s), count_if(b), bool_and(b), max_by(i, d) FROM sales WHERE id < 0;
SELECT stddev(i), var_pop(d), corr(i, d), skewness(d), median(i), percentile_approx(i, array(0.5)), mode(s), listagg(s), approx_count_distinct(i) FROM sales WHERE id < 0;

SELECT sum(i), min(d), max(d), sum(d), avg(d), stddev(d), var_pop(d), covar_pop(d, i) FROM extremes WHERE d <> 1E300;
SELECT sum(l) FROM extremes WHERE l > 0;
SELECT try_sum(l), avg(l) FROM extremes WHERE l > 0;

SELECT id, row_number() OVER (PARTITION BY g ORDER BY id), ntile(3) OVER (ORDER BY id) FROM sales;
SELECT id, rank() OVER (ORDER BY i), dense_rank() OVER (ORDER BY i DESC), percent_rank() OVER (ORDER BY i), cume_dist() OVER (PARTITION BY g ORDER BY i) FROM sales;
SELECT id, lag(i) OVER (ORDER BY id), lead(s, 2, '-') OVER (ORDER BY id), lag(d, -1, 0) OVER (PARTITION BY g ORDER BY id) FROM sales;
SELECT id, lag(d) IGNORE NULLS OVER (ORDER BY id), lead(i, 1) IGNORE NULLS OVER (ORDER BY id) FROM sales;
SELECT id, nth_value(d, 3) OVER (ORDER BY id), nth_value(d, 3) IGNORE NULLS OVER (ORDER BY id) FROM sales;
SELECT id, first(d) OVER (PARTITION BY g ORDER BY id DESC), last(d, true) OVER (ORDER BY id), last(d) OVER (ORDER BY id) FROM sales;
SELECT id, sum(m) OVER (ORDER BY id), avg(m) OVER (PARTITION BY g), count(i) OVER (ORDER BY id ROWS 1 PRECEDING) FROM sales;
SELECT id, collect_list(s) OVER (ORDER BY id), size(collect_set(i) OVER (PARTITION BY g)), max_by(id, d) OVER (ORDER BY id) FROM sales;
-- approximate
SELECT id, stddev(d) OVER (ORDER BY id), median(i) OVER (PARTITION BY g), skewness(d) OVER (ORDER BY id) FROM sales;
SELECT ntile(0) OVER (ORDER BY id) FROM sales;
SELECT row_number() FROM sales;
-- differs: Order within a group
SELECT collect_set(id * 7) FROM sales;
-- differs: Approximate aggregates
SELECT approx_count_distinct(id) FROM range(1000);

SELECT avg(CAST(m AS DECIMAL(38, 18))), avg(CAST(m AS DECIMAL(20, 0))), sum(CAST(m AS DECIMAL(38, 2))), avg(CAST(i AS DECIMAL(38, 0))), avg(DISTINCT m), sum(NULL), avg(NULL), max(NULL), collect_list(NULL) FROM sales;
SELECT sort_array(collect_list(DISTINCT s)), count(DISTINCT struct(i, s)), count(struct(i)), max(array(i)), min(struct(s, i)), sort_array(collect_set(array(i))), first(struct(i)), count(DISTINCT g) FILTER (WHERE b) FROM sales;
-- approximate
SELECT stddev(DISTINCT i), var_pop(d) FILTER (WHERE b), skewness(DISTINCT i), corr(i, d) FILTER (WHERE id < 8), regr_r2(1, d), regr_r2(d, 1), regr_slope(d, 1), regr_intercept(d, 1), stddev(0.1D) FROM sales;
SELECT percentile_approx(id, array(0, 0.125, 0.25, 0.3, 0.5, 0.875, 1)), percentile(id, 0.3), median(float(d)), percentile_approx(tinyint(i), 0.5) FROM sales;
SELECT percentile_approx(id, array(0.1, 0.2, 0.3, 0.57, 0.6, 0.7, 0.99)) FROM range(100);
SELECT min(d), max(ts), max(nt), percentile_approx(d, 0.5), mode(year(d)), min_by(n, ts) FROM times;
SELECT avg(l), sum(i), sum(CAST(l AS DECIMAL(38, 0))), bit_or(l) FROM extremes WHERE l > -5;
SELECT sum(m) FROM VALUES (99999999999999999999999999999999999999), (1) AS t(m);
-- differs: Names of constants
SELECT lag(i, 0) OVER (ORDER BY id) FROM sales;
SELECT id, lag(i, 0) OVER (ORDER BY id) AS same, lead(i, 1, id) OVER (ORDER BY id), lag(m, 1, 0) OVER (ORDER BY id), lag(array(i)) OVER (ORDER BY id), ntile(20) OVER (ORDER BY id) FROM sales;
SELECT id, first(d, true) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING), any_value(i, true) OVER (PARTITION BY g ORDER BY id), count_if(b) OVER (ORDER BY id), percentile_approx(i, 0.5) OVER (PARTITION BY g), min(struct(i, id)) OVER (PARTITION BY g) FROM sales;
