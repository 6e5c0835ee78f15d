<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-flowrel">
    <comment>Flowrel network</comment>
    <comment xml:lang="de">Flowrel-Netz</comment>
    <comment xml:lang="zh_CN">Flowrel 网络</comment>
    <sub-class-of type="application/json"/>
    <icon name="flowrel"/>
    <glob pattern="*.flowrel"/>
  </mime-type>
</mime-info>
