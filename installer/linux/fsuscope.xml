<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fsuscope-session">
    <comment>FSU Scope session</comment>
    <comment xml:lang="zh_CN">FSU Scope 会话</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="fsuscope"/>
    <glob pattern="*.fsus"/>
    <magic priority="80">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="FSUS"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
