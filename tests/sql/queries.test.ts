import { beforeAll, describe, expect, test } from 'vitest';
import { DRIVERS, openDatabase } from './support.ts';

/** What follows SELECT, and its result. */
const VALUES = [
  [`N'it''s' + ' ' + n'so', 'a' + NULL, '[x] -- y'`, "it's so,,[x] -- y"],
  [`'1' + '2', '1' + 2, 1 + 2 * 3, 1 - -1, '1.5' + 1e0`, '12,3,7,2,2.5'],
  ['7 / 2, -7 / 2, 7 % 4, 7 / 2.0, 1.50, 1.5 * 1.5, 1e0 / 3, 1e15', '3,-3,3,3.5,1.50,2.25,0.333333333333333,1E+15'],
  ['6 & 3, 6 | 3, 6 ^ 3, ~0', '2,7,5,-1'],
  [`LEN('ab  '), LEN(123) / 2, LEN(NULL), DATALENGTH('ab')`, '2,1,,4'],
  [`SUBSTRING('abcdef', 2, 3), SUBSTRING('abc', 0, 2), SUBSTRING('abc', -5, 2)`, 'bcd,a,'],
  [`LEFT('abc', 2), RIGHT('abc', 2), RIGHT('abc', 0), UPPER('é'), LOWER('É')`, 'ab,bc,,É,é'],
  [`CHARINDEX('B', 'abcb'), CHARINDEX('b', 'abcb', 3), CHARINDEX('z', 'a'), PATINDEX('%[0-9]%', 'ab1')`, '2,4,0,3'],
  [`REPLACE('aBab', 'b', '$&'), STUFF('abc', 2, 1, 'xy'), REPLICATE('ab', 2) + SPACE(1)`, 'a$&a$&,axyc,abab '],
  [`LTRIM(RTRIM('  a ')), NCHAR(233), UNICODE('é'), STR(3.14159, 6, 2), STR(12345, 2)`, 'a,é,233,  3.14,**'],
  [
    'ROUND(2.5, 0), ROUND(1.005e0, 2), ROUND(155, -1), FLOOR(-1.5), ABS(-3) / 2, POWER(2, 10)',
    '3.0,1.01,160,-2,1,1024',
  ],
  [`CAST(3.9 AS int), CAST('12' AS int) + 1, CAST(5 AS nvarchar) + 'x', CAST(2 AS bit)`, '3,13,5x,True'],
  [
    `CONVERT(nvarchar(2), 'abc'), CONVERT(float, 1) / 4, CONVERT(numeric(9, 2), 2), CAST(1 AS money)`,
    'ab,0.25,2.00,1.0000',
  ],
  [`COALESCE(NULL, 'a'), ISNULL(NULL, 2), NULLIF('a', 'A')`, 'a,2,'],
  [`CASE 'A' WHEN 'a' THEN 'x' END + CASE WHEN 1 > 2 THEN 'y' ELSE 'z' END`, 'xz'],
  ['GETDATE(), GETDATE() + 1', '3/7/2021 2:05:09 PM,3/8/2021 2:05:09 PM'],
  ['DATEPART(yy, GETDATE()), DATEPART(dw, GETDATE()), DATEPART(week, GETDATE()), MONTH(GETDATE())', '2021,1,11,3'],
  [`DATENAME(month, GETDATE()), DATENAME(weekday, '20200102'), DATEPART(dy, '2020-12-31')`, 'March,Thursday,366'],
  [`DATEADD(month, 1, '2020-01-31'), DATEADD(hh, -1, '1/1/2020')`, '2/29/2020 12:00:00 AM,12/31/2019 11:00:00 PM'],
  [`DATEDIFF(year, '2020-12-31', '2021-01-01'), DATEDIFF(wk, '2021-03-06', GETDATE()), DATEDIFF(d, 0, 3)`, '1,1,3'],
  ['CONVERT(nvarchar, GETDATE()), CONVERT(nvarchar(10), GETDATE(), 120)', 'Mar  7 2021  2:05PM,2021-03-07'],
  ['CONVERT(nvarchar, GETDATE(), 103), CONVERT(nvarchar, GETDATE(), 1)', '07/03/2021,03/07/21'],
];

/** A condition on Items, and the names that it finds. */
const CONDITIONS = [
  [`Name = 'LENS  '`, 'lens'],
  [`Name = N'éCLAIR'`, 'Éclair'],
  [`Name = 'eclair'`, ''],
  [`Name IN ('MAP', 'éclair')`, 'Éclair|Map'],
  [`Name BETWEEN 'e' AND 'M'`, 'lens|Éclair'],
  [`Name LIKE '[k-m]%' AND NOT (Name LIKE '_a_')`, 'lens'],
  [`Name LIKE '[^a-z]CL%'`, 'Éclair'],
  [`Name NOT LIKE '%e%'`, 'Éclair|Map'],
  [`Description LIKE '%[%]%' AND Description LIKE '100!% %' ESCAPE '!'`, 'Éclair'],
  ['Description IS NULL', 'Telescope'],
  [`Carryable = 'False'`, 'Telescope'],
  [`'true' = Carryable AND Carryable = 1 AND (Weight + 1) * 2 > '2.5'`, 'lens'],
  [`Carryable IN ('False') OR Weight !> 0.1`, 'Telescope|Éclair'],
  [`LocationName IN (SELECT TOP 1 UniqueID FROM Rooms ORDER BY Name)`, 'lens|Telescope'],
  ['NOT EXISTS (SELECT * FROM Rooms r WHERE r.UniqueID = LocationName)', 'Map'],
  ['Weight >= ALL (SELECT Weight FROM Items)', 'Telescope'],
  ['Weight = (SELECT MIN(Weight) FROM Items)', 'Éclair'],
];

const QUERIES = [
  ['select top 2 name from items;', 'lens|Telescope'],
  ['SELECT TOP (1 + 1) [Name] FROM "Items" ORDER BY Weight DESC -- heavy', 'Telescope|lens'],
  ['SELECT Name FROM Items ORDER BY Name', 'Éclair|lens|Map|Telescope'],
  ['SELECT Name n FROM Items ORDER BY n DESC OFFSET 1 ROWS FETCH NEXT 2 ROWS ONLY', 'Map|lens'],
  ['SELECT TOP 1 Weight, x = Name FROM Items ORDER BY 2', '0.1,Éclair'],
  ['SELECT TOP 2 Carryable, Weight, Description FROM Items', 'True,0.5,Clear glass.|False,40,'],
  [`SELECT dtDateTime FROM Variables WHERE dtDateTime > '2020-01-31'`, '1/31/2020 3:04:05 PM'],
  ['SELECT *, Value + 1, Value + Name FROM PlayerProperties', '7,age,12,13,12age'],
  ['SELECT Name, Data FROM Media', 'moon.png,System.Byte[]'],
  ['SELECT Title, GamePassword, NotificationsOff FROM GameData', 'Stars,,False'],
  [
    'SELECT COUNT(*), SUM(Weight), AVG(LEN(Name)), MAX(Name + Description) FROM Items WHERE Weight > 0.1',
    "3,40.7,5,MapIt's old.",
  ],
  ['SELECT COUNT(DISTINCT LocationName) FROM Items', '3'],
  ['SELECT DISTINCT Carryable FROM Items ORDER BY Carryable', 'False|True'],
  ['SELECT COUNT(*) FROM Items GROUP BY LocationName HAVING COUNT(*) > 1', '2'],
  [
    `SELECT i.Name + '@' + r.Name FROM Items i INNER JOIN Rooms AS r ON i.LocationName = r.UniqueID ORDER BY i.Weight`,
    'Éclair@Garden|lens@Dome|Telescope@Dome',
  ],
  ['SELECT i.Name FROM Items i LEFT OUTER JOIN Rooms r ON LocationName = r.UniqueID WHERE r.Name IS NULL', 'Map'],
  ['SELECT COUNT(*) FROM Items, Rooms CROSS JOIN Media', '8'],
  [`SELECT t.*, n + '!' FROM (SELECT TOP 1 Name AS n, Carryable FROM Items) t`, 'lens,True,lens!'],
  [
    `SELECT TOP 1 Name FROM Items UNION SELECT Name FROM Rooms UNION SELECT 'DOME' WHERE 1 = 0 ORDER BY Name`,
    'Dome|Garden|lens',
  ],
  [`SELECT 1 UNION ALL SELECT '01'`, '1|1'],
  ['SELECT Name FROM Items WHERE 1 = 0', ''],
];

const FAILURES = [
  ['SELEKT 1', 'Token line number = 1,Token line offset = 1,Token in error = SELEKT'],
  [`SELECT 'open`, 'closing'],
  ['SELECT * FROM Nowhere', 'table does not exist. [ Nowhere ]'],
  ['SELECT Colour FROM Items', 'Column name = Colour'],
  ['SELECT Name FROM Items, Rooms', 'ambiguous'],
  [`SELECT 'a' + 1`, 'Data conversion failed'],
  ['SELECT 1 / 0', 'division by zero'],
  ['SELECT LEN()', 'number of arguments'],
  ['SELECT TOP (-1) Name FROM Items', 'negative'],
  ['SELECT Name FROM Items WHERE Carryable', 'condition'],
  [`SELECT DATEADD(year, 9000, GETDATE())`, 'DateTime'],
];

describe.each(DRIVERS)('on %s', (_, openDriver) => {
  let sql;
  beforeAll(async () => {
    sql = await openDatabase(openDriver);
  });

  test.each(VALUES)('SELECT %s', (items, row) => expect(sql(`SELECT ${items}`)).toBe(row));
  test.each(CONDITIONS)('WHERE %s', (where, rows) => expect(sql(`SELECT Name FROM Items WHERE ${where}`)).toBe(rows));
  test.each(QUERIES)('%s', (query, rows) => expect(sql(query)).toBe(rows));
  test.each(FAILURES)('%s fails', (query, message) => {
    expect(sql(query)).toMatch(/^failed: /);
    expect(sql(query)).toContain(message);
  });

  test('NEWID and RAND follow the seed', () => {
    const query = 'SELECT NEWID(), RAND() FROM Rooms';
    expect(sql(query, 5)).toBe(sql(query, 5));
    expect(sql(query, 5)).not.toBe(sql(query, 6));
    const [first, second] = sql(query)
      .split('|')
      .map((row) => row.split(','));
    expect(first[0]).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect(second[0]).not.toBe(first[0]);
    expect(first[1]).toMatch(/^0\.\d+$/);
    expect(second[1]).toBe(first[1]);
  });

  test('ORDER BY NEWID() can pick any row', () => {
    const picks = Array.from({ length: 40 }, (_, seed) => sql('SELECT TOP 1 Name FROM Items ORDER BY NEWID()', seed));
    expect(new Set(picks).size).toBe(4);
  });
});
