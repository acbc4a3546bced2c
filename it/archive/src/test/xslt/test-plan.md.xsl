<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes all tests as one Markdown document, for a reader who has no Excel at hand. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>

  <xsl:template match="/suite">
    <xsl:text># Test plan&#10;</xsl:text>
    <xsl:for-each select="test">
      <xsl:value-of select="concat('&#10;## ', @feature, ', scenario ', @scenario, '&#10;&#10;')"/>
      <xsl:value-of select="concat(description, '&#10;&#10;')"/>
      <xsl:apply-templates select="*/*/row"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="preconditions/table/row">
    <xsl:value-of select="concat('- Given a row of ', ../@name)"/>
    <xsl:call-template name="values"/>
  </xsl:template>

  <xsl:template match="action/row">
    <xsl:value-of select="concat('- When ', ../@name, ' runs')"/>
    <xsl:call-template name="values"/>
  </xsl:template>

  <xsl:template match="expected/table/row">
    <xsl:value-of select="concat('- Then a row of ', ../@name, ' is ', @verb)"/>
    <xsl:call-template name="values"/>
  </xsl:template>

  <!-- A label is shown as the sheet has it, not by the value that stands behind it. -->
  <xsl:template name="values">
    <xsl:for-each select="value">
      <xsl:value-of select="concat(', ', @heading, ' ', @text, self::*[not(@label)])"/>
    </xsl:for-each>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>
</xsl:stylesheet>
