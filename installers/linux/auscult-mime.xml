<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-auscult-pack">
    <comment>Auscult pack</comment>
    <icon name="auscult"/>
    <glob pattern="*.auscultpack"/>
  </mime-type>
  <!-- A study is a folder, which no program can claim, so its database stands for it. -->
  <mime-type type="application/x-auscult-study">
    <comment>Auscult study</comment>
    <icon name="auscult"/>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="study.db"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="AUSC"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
