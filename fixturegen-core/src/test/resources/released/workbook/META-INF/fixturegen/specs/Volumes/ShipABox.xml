<?xml version="1.0" encoding="UTF-8"?>
<test version="1" id="VolumesShipABox" workbook="volumes.xlsx" sheet="Ship a box" feature="Ship Box" scenario="2">
  <description>Shipping one box leaves the other on site.</description>
  <label id="label1" name="Box" text="1" table="box" column="box_no" source="build">1553221001</label>
  <label id="label2" name="Box" text="2" table="box" column="box_no" source="build">1553221002</label>
  <preconditions>
    <table name="box" cell="B5">
      <row number="7">
        <value name="box_no" heading="Box#" cell="B7" label="label1" text="1">1553221001</value>
        <value name="status" heading="Status" cell="C7">ON_SITE</value>
      </row>
      <row number="8">
        <value name="box_no" heading="Box#" cell="B8" label="label2" text="2">1553221002</value>
        <value name="status" heading="Status" cell="C8">ON_SITE</value>
      </row>
    </table>
  </preconditions>
  <processing>
    <action name="com.acme.archive.ShipBox" cell="B10">
      <row number="12">
        <value name="setBox" heading="Box#" cell="B12" label="label2" text="2">1553221002</value>
      </row>
    </action>
  </processing>
  <expected>
    <table name="box" cell="B14">
      <row number="16" verb="unchanged">
        <value name="box_no" heading="Box#" cell="B16" label="label1" text="1">1553221001</value>
        <value name="status" heading="Status" cell="C16">ON_SITE</value>
      </row>
      <row number="17" verb="updated">
        <value name="box_no" heading="Box#" cell="B17" label="label2" text="2">1553221002</value>
        <value name="status" heading="Status" cell="C17">OFF_SITE</value>
      </row>
    </table>
  </expected>
</test>
