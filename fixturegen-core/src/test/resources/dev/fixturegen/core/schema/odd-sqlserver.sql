/* T-SQL as Management Studio and migration tools write it, /* with few semicolons */. */
SET ANSI_NULLS ON
GO
IF NOT EXISTS (SELECT * FROM sys.schemas WHERE name = N'Sales')
EXEC sys.sp_executesql N'CREATE SCHEMA [Sales]'
GO
CREATE TYPE [dbo].[Code] FROM [varchar](8) NOT NULL
CREATE TYPE dbo.IdList AS TABLE (id int PRIMARY KEY)
CREATE SEQUENCE Sales.Tickets AS int INCREMENT BY 2
GO
CREATE RULE positive AS @value > 0
GO
CREATE DEFAULT one AS 1
GO
EXEC sp_addtype quantity, 'smallint', 'NULL'
EXEC sp_bindrule 'positive', 'quantity'
EXEC sp_bindefault @objname = 'quantity', @defname = 'one'
GO
IF NOT EXISTS (SELECT * FROM sys.objects WHERE object_id = OBJECT_ID(N'[dbo].[Customer]') AND type in (N'U'))
BEGIN
CREATE TABLE [dbo].[Customer](
	[Id] [int] IDENTITY(1,1) NOT FOR REPLICATION NOT NULL,
	[Odd]]Name] [nvarchar](max) COLLATE Latin1_General_CI_AS SPARSE NULL,
	[Code] [dbo].[Code],
	"Guid" [uniqueidentifier] ROWGUIDCOL NOT NULL CONSTRAINT [DF_Guid] DEFAULT newsequentialid(),
	[Mail] varchar(80) MASKED WITH (FUNCTION = 'email()') NULL,
	[Grade] AS CASE WHEN [Id] > 5 THEN 'A' ELSE 'B' END,
	[Owner] sysname, Fee smallmoney DEFAULT $1.50, Rate float(24), Born smalldatetime, timestamp,
 CONSTRAINT [PK_Customer] PRIMARY KEY CLUSTERED
(
	[Id] ASC
)WITH (PAD_INDEX = OFF, IGNORE_DUP_KEY = OFF) ON [PRIMARY],
) ON [PRIMARY] TEXTIMAGE_ON [PRIMARY]
END
GO
create table sales.Draft (
    No bigint not null default next value for Sales.Tickets, Line tinyint not null, CustomerID int, Amount quantity,
    Old char, Note text
    constraint PK_Draft primary key nonclustered (no, LINE) with fillfactor = 90
)
create table #work (x int)
alter table #work add y int
print 'CREATE TABLE Printed (x int)'
alter table Sales.Draft with nocheck add constraint FK_Customer foreign key (customerid) references customer
    on delete set null on update no action not for replication
alter table Sales.Draft add Price decimal(9, 2) not null constraint DF_Price default 0 with values, Gone int, Too int,
    constraint CK_Price check not for replication (Price >= 0), constraint CK_Off check (Line < 9)
go
alter table Sales.Draft nocheck constraint CK_Off
alter table Sales.Draft drop column Gone, Too
alter table Sales.Draft drop constraint DF_Price
alter table Sales.Draft alter column Old nvarchar(12) not null
alter table Sales.Draft add default (N'none') for Old
drop table if exists Nothing
GO 1
exec sp_rename 'Sales.Draft', 'Order Line'
exec sp_rename N'[Sales].[Order Line].[Old]', N'Label', 'COLUMN'
GO -- the rest needs the new names
CREATE UNIQUE NONCLUSTERED INDEX [UX_Mail] ON [dbo].[Customer] ([Mail] DESC) INCLUDE ([Code])
WHERE ([Mail] IS NOT NULL) WITH (ONLINE = OFF) ON [PRIMARY]
CREATE UNIQUE INDEX UX_Gone ON Customer (Code)
DROP INDEX Customer.UX_Gone
IF COL_LENGTH('Customer', 'Mail') IS NULL ALTER TABLE Customer ADD Mail int ELSE ALTER TABLE Customer ADD Phone varchar(20)
GRANT CREATE TABLE, CREATE VIEW TO public
GO
CREATE TABLE Rate (
    Id int PRIMARY KEY, Percentage numeric, INDEX IX_Rate (Percentage),
    ValidFrom datetime2 GENERATED ALWAYS AS ROW START HIDDEN NOT NULL,
    ValidTo datetime2 GENERATED ALWAYS AS ROW END NOT NULL,
    PERIOD FOR SYSTEM_TIME (ValidFrom, ValidTo)
)
SELECT Id, Percentage INTO RateCopy FROM Rate
ALTER SCHEMA Sales TRANSFER dbo.RateCopy
GO
IF OBJECT_ID('dbo.Totals') IS NULL EXEC('CREATE VIEW dbo.Totals AS SELECT 1 AS stub')
GO
ALTER VIEW dbo.Totals WITH SCHEMABINDING AS
SELECT TOP 100 PERCENT c.Id, Total = SUM(l.Price * l.Amount), CONVERT(varchar(9), c.Id) 'Text'
FROM dbo.Customer c WITH (NOLOCK) LEFT JOIN Sales.[Order Line] AS l ON l.CustomerID = c.Id GROUP BY c.Id
GO
CREATE OR ALTER PROC Sales.Settle @id int, @note AS nvarchar(50) = N'a, b', @total money = -1 OUTPUT, @ids dbo.IdList READONLY
AS BEGIN CREATE TABLE Never (x int); SELECT 1 END
GO
CREATE FUNCTION dbo.Half(@n decimal(8, 2)) RETURNS decimal(8, 2) AS BEGIN RETURN @n / 2 END
GO
CREATE FUNCTION dbo.Many() RETURNS @rows TABLE (x int) AS BEGIN RETURN END
GO
