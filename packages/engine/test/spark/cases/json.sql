-- include: tables.views

CREATE TEMP VIEW docs AS SELECT * FROM VALUES ('{"a":1,"b":"é\\n","c":{"d":[1,2.50,null]},"e":[{"f":1},{"f":"x"},{"g":2}]}'), ('{"a":"1","b":2.50,"c":null,"e":[{"f":true}]}'), (' {"a":1.0,"b":{"x":[1]},"c":{"d":[]}}'), ('{"a":12345678901,"A":2,"b":true,"e":[]}'), ("{'a':5}"), ('{"a":1,}'), ('[{"a":1},{"a":2}]'), ('{"a":'), ('7'), ('null'), (''), (NULL) AS t(j);
SELECT get_json_object(j, '$.a'), get_json_object(j, '$.b'), get_json_object(j, '$.c') FROM docs;
SELECT get_json_object(j, '$.c.d[1]'), get_json_object(j, "$['c']['d']"), get_json_object(j, '$[1].a'), get_json_object(j, '$.c.d[2]') FROM docs;
SELECT get_json_object(j, '$.e[*].f'), get_json_object(j, '$[*].a'), get_json_object(j, '$.c.d[*]') FROM docs;
SELECT get_json_object(j, '$'), get_json_object(j, 'a'), get_json_object(j, '$.missing'), get_json_object(j, NULL) FROM docs;
SELECT json_tuple(j, 'a', 'b', 'c', 'z') FROM docs;
SELECT json_array_length(j), json_object_keys(j) FROM docs;
SELECT from_json(j, 'a INT') FROM docs;
SELECT from_json(j, 'a BIGINT, b STRING') FROM docs;
SELECT from_json(j, 'a DOUBLE, b BOOLEAN') FROM docs;
SELECT from_json(j, 'a DECIMAL(5, 2), b DECIMAL(3, 1)') FROM docs;
SELECT from_json(j, 'c STRUCT<d: ARRAY<DOUBLE>>') FROM docs;
SELECT from_json(j, 'c STRUCT<d: ARRAY<INT>>, a INT') FROM docs;
SELECT from_json(j, 'e ARRAY<STRUCT<f: STRING>>') FROM docs;
SELECT from_json(j, 'e ARRAY<STRUCT<f: INT>>') FROM docs;
SELECT from_json(j, 'ARRAY<STRUCT<a: INT>>') FROM docs;
SELECT from_json(j, 'MAP<STRING, STRING>') FROM docs;
SELECT from_json(j, 'MAP<STRING, INT>') FROM docs;
SELECT from_json(j, 'MAP<INT, INT>') FROM docs;
SELECT from_json(j, 'a INT').a + 1 FROM docs;

SELECT from_json('{"d":"2024-01-02","t":"2024-01-02T03:04:05.678+01:00","u":86400,"n":"2024-01-02T03:04:05","x":"aGk="}', 'd DATE, t TIMESTAMP, u TIMESTAMP, n TIMESTAMP_NTZ, x BINARY');
SELECT from_json('{"d":"02/01/2024","t":"2024"}', 'd DATE, t TIMESTAMP', map('dateFormat', 'dd/MM/yyyy', 'timestampFormat', 'yyyy'));
SELECT from_json('{"m":12345678901234567890.123456789,"f":"NaN","g":1e400,"y":200,"h":-Infinity}', 'm DECIMAL(38, 9), f DOUBLE, g DOUBLE, y INT, h FLOAT');
SELECT from_json('{"a/b":1,"c.d":2,"0":3}', '`a/b` INT, `c.d` INT, `0` INT'), from_json('[1,null,3]', 'ARRAY<INT>'), from_json('[[1],[2,"x"]]', 'ARRAY<ARRAY<INT>>');
SELECT get_json_object('{"a b":{"é":1e10}}', '$.a b.é'), get_json_object('{"a":{"0":1}}', '$.a[0]'), get_json_object('{"a":[5]}', '$.a.0'), get_json_object('{"a":123456789012345678901234}', '$.a');
SELECT to_json(named_struct('s', 'q"\\\n\u0001é/', 'n', NULL, 'x', X'6869')), to_json(array(1, NULL)), to_json(map(1, NULL));
SELECT to_json(1);
SELECT from_json('{"a": {"b": 1}}', 'a STRING');
-- differs: JSON text
SELECT get_json_object('{"a":1} and more', '$.a');
-- differs: JSON numbers
SELECT get_json_object('{"a":[1e10]}', '$.a');
-- differs: JSON text
SELECT from_json('{"a":1,"a":2}', 'a INT');
-- differs: JSON options
SELECT from_json('{"a":1}', 'a INT', map('mode', 'FAILFAST'));
SELECT to_json(struct(*)) FROM numbers;
SELECT to_json(struct(*)) FROM extremes;
SELECT to_json(struct(*)) FROM times;
SELECT to_json(struct(*)), to_json(m), to_json(w) FROM lists;
SELECT to_json(struct(d, ts, n), map('dateFormat', 'dd/MM/yyyy', 'timestampFormat', 'HH:mm', 'ignoreNullFields', 'false')) FROM times;

SELECT from_json('{"a":[1,"x"],"b":2}', 'a ARRAY<INT>, b INT'), from_json('{"s":{"x":"no","y":1},"b":2}', 's STRUCT<x: INT, y: INT>, b INT'), from_json('{"m":{"k":"x"},"b":2}', 'm MAP<STRING, INT>, b INT'), from_json('{"s":5,"b":2}', 's STRUCT<x: INT>, b INT');
SELECT from_json('{"a":"","b":"","c":""}', 'a INT, b STRING, c DOUBLE'), from_json('{"a":1,"b":', 'a INT, b INT'), from_json('{"a":007}', 'a INT'), from_json('{"a":"x\ty"}', 'a STRING');
SELECT from_json('{"a":"1.5","b":1.005,"c":2.50}', 'a DECIMAL(4, 2), b DECIMAL(4, 2), c STRING'), from_json('{"d":"nope","t":"2024-01-02 03:04:05","e":19000}', 'd DATE, t TIMESTAMP, e DATE'), from_json('{"A":1}', 'a INT'), from_json('{}', 'MAP<STRING, INT>'), from_json('[]', 'a INT');
SELECT from_json('{"a":[{"x":1},5,null]}', 'a ARRAY<STRUCT<x: INT>>'), from_json('{"a":{"k":{"x":"no"}}}', 'a MAP<STRING, STRUCT<x: INT>>'), from_json('{"a":{"x":1}}', 'a ARRAY<STRUCT<x: INT>>');
-- differs: JSON text
SELECT from_json('{"a":1,"a":2}', 'MAP<STRING, INT>') IS NULL;
SELECT get_json_object('{"a":"\\u00e9\\ud83d\\ude00"}', '$.a'), get_json_object('{"a":{"b":"\\u00e9"}}', '$.a'), get_json_object('{"a":[[1,2],[3]]}', '$.a[0][1]'), get_json_object('{"a":[[1,2],[3]]}', '$.a[*]'), get_json_object('{"a":[[1,2],[3]]}', '$.a[*][0]'), get_json_object('{"a":["x"]}', '$.a[*]'), get_json_object('{"a":[{"b":1}]}', '$.a.b'), get_json_object('"s"', '$'), get_json_object('{"a":-0}', '$.a');
SELECT get_json_object('{"a":[{"b":[1]},{"b":[2]}]}', '$.a[*].b'), get_json_object('{"a":[{"b":"x"}]}', '$.a[*].b'), get_json_object('{"a":1}', '$.*'), get_json_object('{"a":1}', '$.a '), get_json_object('{"a":1}', '$. a'), get_json_object('{"a":1}', '$..a'), get_json_object('{"a":[1]}', '$.a[-1]');
SELECT to_json(named_struct('f', 1.1F, 'd', 1E-7, 'm', 0.0001, 'b', true, 'e', struct(), 'k', map('a', array(struct(NULL AS z))))) AS j;
-- differs: JSON numbers
SELECT from_json('{"b":200}', 'b TINYINT');
-- differs: JSON numbers
SELECT get_json_object('{"a":NaN}', '$.a');
-- differs: JSON numbers
SELECT to_json(array(0.00000001)) AS j;
