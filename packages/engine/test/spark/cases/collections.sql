-- include: tables.views

SELECT size(a), cardinality(m), array_size(w) FROM lists;
SELECT array(n, 1.5), array(), array(NULL), array(a, b), array_repeat(n, 2), array_repeat('é', n) FROM lists;
SELECT get(a, n), get(w, 0), try_element_at(a, n), try_element_at(a, -1) FROM lists;
SELECT element_at(m, 'a'), m['b'], try_element_at(m, 'é'), element_at(array(1, 2), -1) FROM lists;
SELECT element_at(a, n) FROM lists;
SELECT element_at(a, 0) FROM lists;
SELECT a[n] FROM lists;
SELECT slice(a, 2, 2), slice(a, -2, 5), slice(a, n, 1), slice(a, -9, 7), slice(a, 1, 0) FROM lists;
SELECT slice(a, 0, 1) FROM lists;
SELECT array_contains(a, n), array_contains(a, 2.0D), array_contains(w, 'é'), array_position(a, n), array_position(w, 'a') FROM lists;
SELECT array_contains(a, 'x') FROM lists;
SELECT array_contains(a, NULL) FROM lists;
SELECT array_append(a, n), array_prepend(a, n), array_append(w, NULL), array_append(a, 1.5D) FROM lists;
-- differs: Wider arguments
SELECT array_append(a, 1.5) FROM lists;
SELECT array_insert(a, n, 0), array_insert(a, -2, n), array_insert(a, -6, 0), array_insert(a, 7, 0) FROM lists;
SELECT array_insert(a, 0, 1) FROM lists;
SELECT array_remove(a, 1), array_remove(a, n), array_compact(a), array_distinct(a) FROM lists;
SELECT array_union(a, b), array_intersect(a, b), array_except(a, b), arrays_overlap(a, b), arrays_overlap(a, array(7)) FROM lists;
SELECT array_min(a), array_max(a), array_max(w), array_min(array(a, b)) FROM lists;
SELECT sort_array(a), sort_array(a, false), sort_array(w), array_sort(a), sort_array(array(a, b)) FROM lists;
SELECT sort_array(shuffle(a)) AS s, reverse(a), reverse(w) FROM lists;
SELECT array_join(w, ', '), array_join(w, '', '?'), array_join(a, '-') FROM lists;
SELECT concat(a, b), a || array(1L), flatten(array(a, b)) FROM lists;
SELECT arrays_zip(a, w), arrays_zip(a, array(1)) FROM lists;
SELECT sequence(1, n), sequence(n, 6, 2), sequence(1L, 1L, 0L) FROM lists;
SELECT map('k', n, 'é', 2.5), map(), map(1, a), map_from_arrays(array('x', 'y'), array(n, 2)) FROM lists;
SELECT map(n, 1) FROM lists;
SELECT map('a', 1, 'a', n) FROM lists;
SELECT map('a') FROM lists;
SELECT map_keys(m), map_values(m), map_entries(m), map_from_entries(map_entries(m)) FROM lists;
SELECT map_concat(m, map('z', n)), map_contains_key(m, 'é'), map_from_entries(array(struct(1, n), NULL)) FROM lists;
SELECT map_concat(m, m) FROM lists;
SELECT struct(n, a), named_struct('x', n, 'é y', w), named_struct('x', n).x, struct(n + 1, 'a') FROM lists;
SELECT named_struct(n, 1) FROM lists;
SELECT transform(a, x -> x + n), transform(a, (x, i) -> x * i), transform(w, x -> upper(x)) FROM lists;
SELECT transform(a, x -> transform(b, y -> x + y)), transform(a, x -> struct(x AS v, n AS n)) AS s FROM lists;
SELECT filter(a, x -> x > 1), filter(a, (x, i) -> i % 2 = 0), filter(w, x -> x IS NULL) FROM lists;
SELECT filter(a, x -> x) FROM lists;
SELECT exists(a, x -> x > 4), exists(a, x -> x = 0), forall(a, x -> x > 0), forall(a, x -> x > 2) FROM lists;
SELECT aggregate(a, 0, (s, x) -> s + x), reduce(a, 1L, (s, x) -> s * coalesce(x, 1), s -> s / 2) FROM lists;
SELECT aggregate(w, '', (s, x) -> concat_ws('/', s, x)), aggregate(a, named_struct('c', 0, 't', 0), (s, x) -> named_struct('c', s.c + 1, 't', s.t + nvl(x, 0)), s -> s.t - s.c) AS r FROM lists;
SELECT aggregate(a, 0, (s, x) -> s + 0.5) FROM lists;
SELECT zip_with(a, b, (x, y) -> x + y), zip_with(a, w, (x, y) -> concat(x, y)) FROM lists;
SELECT array_sort(array_compact(a), (x, y) -> y - x), array_sort(w, (x, y) -> 0) FROM lists;
-- differs: Error codes
SELECT array_sort(a, (x, y) -> y - x) FROM lists;
SELECT transform_keys(m, (k, v) -> upper(k)), transform_values(m, (k, v) -> v * n), map_filter(m, (k, v) -> v > 1) FROM lists;
SELECT transform_keys(m, (k, v) -> 1) FROM lists;
SELECT map_zip_with(m, map('b', 10, 'z', 1), (k, x, y) -> coalesce(x, 0) + y) FROM lists;
SELECT transform(a, x -> 10 / (x - 1)) FROM lists;
SELECT n, explode(a) FROM lists;
SELECT n, explode_outer(w) FROM lists;
SELECT n, explode(m) FROM lists;
SELECT n, explode_outer(m) FROM lists;
SELECT n, posexplode(a) FROM lists;
SELECT n, posexplode_outer(m) FROM lists;
SELECT n, inline(arrays_zip(a, w)) FROM lists;
SELECT n, inline_outer(map_entries(m)) FROM lists;
SELECT stack(2, n, 'a', 7, NULL) FROM lists;
SELECT stack(3, n, 1) FROM lists;
SELECT stack(2, n, 'a') FROM lists;
SELECT explode(n) FROM lists;
SELECT size(n) FROM lists;
SELECT size(a) FROM lists WHERE false UNION ALL SELECT array_max(a) FROM lists;

SELECT array_distinct(array(array(1, NULL), array(1, NULL), NULL)), array_distinct(array(double('NaN'), double('NaN'))), array_contains(array(struct(1, 'a')), struct(1, 'a'));
SELECT sort_array(array(struct(1, 'b'), struct(1, NULL), NULL, struct(0, 'z'))), sort_array(array(double('NaN'), 1D, NULL, double('-inf')));
SELECT map(1, 'a')[1L], element_at(map(1.5, 'a'), 1.5), map(DATE '2024-01-01', 1), size(array()), array_union(array(), array(1));
SELECT struct(1 AS a, 'x' AS b) = struct(1 AS c, 'x' AS d) AS e, (1, 'a') IN ((1, 'a'), (2, 'b')) AS i;
-- differs: Error codes
SELECT sequence(1, 5, -1);
-- differs: Error codes
SELECT map_from_arrays(array(1), array(1, 2));

-- differs: Negative zero
SELECT array_union(array(0.0D), array(-0.0D)) AS u;
SELECT array_distinct(array(1.0, 1.00)), array_remove(array(array(1), NULL), array(1)), arrays_overlap(array(array(1, NULL)), array(array(1, NULL))), array_max(array(NULL));
SELECT array_join(array(NULL), ','), array_join(array(1.5D, 1E10), NULL), flatten(array(array(), array())), slice(array(1, 2), 2, 1000), sequence(3, 1), array_repeat(NULL, 2), array_repeat(1, NULL);
SELECT sequence(DATE '2024-01-31', DATE '2024-05-31', INTERVAL 1 MONTH), sequence(DATE '2024-01-03', DATE '2024-01-01'), sequence(1Y, 3Y), sequence(1, NULL);
SELECT map_concat(map(1, 'a'), map(2L, NULL)), map_from_arrays(NULL, array(1)), element_at(map('a', 1), NULL), map('1', 2)[1], map(array(1), 2)[array(1)], map_keys(map()), element_at(array(1), NULL);
SELECT size(NULL), array_contains(NULL, 1), reverse(NULL), concat(array(1), NULL);
SELECT transform(array(1, 2), x -> 5), filter(array(1), x -> NULL), exists(array(), x -> true), aggregate(array(1, 2), array(0), (s, x) -> concat(s, array(x))), aggregate(array(1), CAST(NULL AS INT), (s, x) -> x);
SELECT transform(array(array(1, 2), array(3)), (r, i) -> aggregate(r, i, (s, x) -> s + x * size(r))), transform(array('a b', 'ß'), x -> initcap(upper(concat(x, x))));
SELECT aggregate(array(1.5, 2.5), 0D, (s, x) -> s + x), aggregate(array(1, 2), 0L, (s, x) -> x);
SELECT named_struct('a', 1, 'A', 2), struct(), array(struct(1 AS a), struct(2 AS a)).a AS f;
