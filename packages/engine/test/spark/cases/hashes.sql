-- include: tables.views

SELECT md5(s), sha1(s), sha(p), sha2(s, 256), sha2(s, 0), sha2(s, 1) FROM texts;
SELECT crc32(s), crc32(CAST(p AS BINARY)) FROM texts;
SELECT md5(n) FROM texts;
SELECT hash(s), hash(s, p, n), hash(repeat(s, 7)), hash(CAST(s AS BINARY)) FROM texts;
SELECT xxhash64(s), xxhash64(s, n), xxhash64(repeat(s, 7)) FROM texts;
SELECT sha2(s, 224), sha2(s, 384), sha2(repeat(s, 11), 512) FROM texts;

SELECT hash(i), hash(l), hash(d), hash(f), hash(m), hash(i > 0), hash(tinyint(k)), hash(NULL) FROM numbers;
SELECT xxhash64(i), xxhash64(l), xxhash64(d), xxhash64(f), xxhash64(m), xxhash64(i > 0) FROM numbers;
SELECT hash(CAST(m AS DECIMAL(38, 20))), hash(CAST(i AS DECIMAL(20, 0))), xxhash64(CAST(m AS DECIMAL(30, 2))) FROM numbers;
SELECT pmod(hash(i, l, d, f, m, k), 8) FROM numbers;

SELECT hash(i), hash(l), hash(d), xxhash64(i), xxhash64(l), xxhash64(d), hash(d * 0) FROM extremes;

SELECT hash(d), hash(ts), hash(nt), xxhash64(d, ts), hash(ts - nt) FROM times;

SELECT hash(a), hash(w), hash(struct(n, b)), xxhash64(a), hash(array(a, b)) FROM lists;
SELECT xxhash64(w) FROM lists;
SELECT hash(m) FROM lists;
