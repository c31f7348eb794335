<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="vaporcalc.rdb"
      manifest:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
  <manifest:file-entry manifest:full-path="vaporcalc.components"
      manifest:media-type="application/vnd.sun.star.uno-components;platform=@platform@"/>
  <!-- Keep a configuration file here. When LibreOffice rebuilds its extension cache (a first start, an
       upgrade), it takes a package with none for one that the user has disabled. -->
  <manifest:file-entry manifest:full-path="Addons.xcu"
      manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
