CREATE SCHEMA Ref
GO
CREATE TABLE Ref.Kind (Id int IDENTITY PRIMARY KEY, Title nvarchar(20) NOT NULL UNIQUE, Since date)
CREATE TABLE Fee (KindId int NOT NULL REFERENCES Ref.Kind, Amount int NOT NULL)
GO
INSERT Ref.Kind VALUES (N'Cash', '12/31/1999')
SET IDENTITY_INSERT Ref.Kind ON
INSERT INTO [Ref].[Kind] ([Id], [Title]) VALUES (5, N'Card')
SET IDENTITY_INSERT Ref.Kind OFF
IF NOT EXISTS (SELECT 1 FROM Ref.Kind WHERE Title = 'Cash') INSERT INTO Ref.Kind (Title) VALUES ('Cash')
EXEC sp_rename 'Ref.Kind.Title', 'Name', 'COLUMN'
GO
UPDATE Ref.Kind SET Name = Name + N', ü' WHERE Id = 5
SET NOCOUNT ON
MERGE INTO Ref.Kind AS target
USING (VALUES (6, 'Cheque')) AS source (Id, Name) ON target.Id = source.Id
WHEN MATCHED THEN UPDATE SET Name = source.Name
WHEN NOT MATCHED BY TARGET THEN INSERT (Id, Name) VALUES (source.Id, source.Name);
DECLARE @less int = 3
INSERT INTO dbo.Fee (KindId, Amount)
SELECT Id, Id - @less FROM Ref.Kind
DELETE Fee WHERE Amount < 0
SELECT 1
