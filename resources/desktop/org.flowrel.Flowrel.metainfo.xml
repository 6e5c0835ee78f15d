<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.flowrel.Flowrel</id>
  <name>Flowrel</name>
  <summary>Find how likely a network is to carry its demand</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Flowrel computes the reliability of power, telecom, water, transport and logistics networks whose
      links have random capacities. Every result says whether it is exact, certified bounds or an estimate.
    </p>
    <ul>
      <li>Draw a network, or import tables, GraphML, GML, DOT, SNDlib, TNTP and MATPOWER files</li>
      <li>Read the reliability at every demand, and find the weakest links and the best upgrades</li>
      <li>Compare the published methods, with their cuts, paths and working</li>
      <li>Export reports as PDF, HTML and spreadsheets</li>
    </ul>
  </description>
  <launchable type="desktop-id">flowrel.desktop</launchable>
  <provides>
    <binary>flowrel</binary>
    <binary>flowrel-cli</binary>
    <mediatype>application/x-flowrel</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
