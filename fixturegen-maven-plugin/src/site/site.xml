<?xml version="1.0" encoding="UTF-8"?>
<site name="fixturegen goals" xmlns="http://maven.apache.org/SITE/2.0.0"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://maven.apache.org/SITE/2.0.0 https://maven.apache.org/xsd/site-2.0.0.xsd">
  <body>
    <menu name="fixturegen">
      <item name="The manual" href="../index.html"/>
      <item name="Goals" href="plugin-info.html"/>
    </menu>
  </body>
</site>
