<?xml version="1.0" encoding="UTF-8"?>
<test version="1" id="VolumesNewBox" workbook="volumes.xlsx" sheet="New box" feature="Add Volume" scenario="1">
  <description>A missing box is created. One chart may span several boxes.</description>
  <label id="label1" name="Volume" text="1" table="volume" column="volume_no" source="build">1871422001</label>
  <label id="label2" name="Chart" text="1" table="chart" column="chart_no" source="build">Add Volume-1-1</label>
  <label id="label3" name="Box" text="1" table="box" column="box_no" source="build">1951987001</label>
  <label id="label4" name="Volume" text="2" table="volume" column="volume_no" source="build">1871422002</label>
  <label id="label5" name="Box" text="2" table="box" column="box_no" source="build">1951987002</label>
  <preconditions>
    <table name="volume" cell="B5">
      <row number="7">
        <value name="volume_no" heading="Volume#" cell="B7" label="label1" text="1">1871422001</value>
        <value name="chart_no" heading="Chart#" cell="C7" label="label2" text="1">Add Volume-1-1</value>
        <value name="box_no" heading="Box#" cell="D7" label="label3" text="1">1951987001</value>
      </row>
    </table>
  </preconditions>
  <processing>
    <action name="com.acme.archive.AddVolume" cell="B9">
      <row number="11">
        <value name="setVolume" heading="Volume#" cell="B11" label="label4" text="2">1871422002</value>
        <value name="setChart" heading="Chart#" cell="C11" label="label2" text="1">Add Volume-1-1</value>
        <value name="setBox" heading="Box#" cell="D11" label="label5" text="2">1951987002</value>
        <value name="setArchivedOn" heading="Archived on" cell="E11">2027-02-01</value>
      </row>
    </action>
  </processing>
  <expected>
    <table name="volume" cell="B13">
      <row number="15" verb="unchanged">
        <value name="volume_no" heading="Volume#" cell="B15" label="label1" text="1">1871422001</value>
        <value name="chart_no" heading="Chart#" cell="C15" label="label2" text="1">Add Volume-1-1</value>
        <value name="box_no" heading="Box#" cell="D15" label="label3" text="1">1951987001</value>
      </row>
      <row number="16" verb="created">
        <value name="volume_no" heading="Volume#" cell="B16" label="label4" text="2">1871422002</value>
        <value name="chart_no" heading="Chart#" cell="C16" label="label2" text="1">Add Volume-1-1</value>
        <value name="box_no" heading="Box#" cell="D16" label="label5" text="2">1951987002</value>
      </row>
    </table>
    <table name="box" cell="B18">
      <row number="20" verb="created">
        <value name="box_no" heading="Box#" cell="B20" label="label5" text="2">1951987002</value>
      </row>
    </table>
  </expected>
</test>
