<?xml version="1.0" encoding="UTF-8"?>
<!-- The self-contained folder target/auscult: launchers in bin, every jar in lib. -->
<assembly>
  <id>folder</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>installers/bin/auscult</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>installers/bin/auscult.cmd</source>
      <outputDirectory>bin</outputDirectory>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
  </dependencySets>
</assembly>
