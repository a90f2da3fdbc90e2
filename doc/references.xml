<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE file SYSTEM "bibxmlext.dtd">
<file>
<entry id="DietrichLow"><article>
  <author>
    <name><first>Heiko</first><last>Dietrich</last></name>
    <name><first>Darren</first><last>Low</last></name>
  </author>
  <title>Generation of finite groups with cyclic <C>S</C>ylow subgroups</title>
  <journal>J. Group Theory</journal>
  <year>2021</year>
  <volume>24</volume>
  <pages>161–175</pages>
</article></entry>
<entry id="GarciaDelRio"><misc>
  <author>
    <name><first>Àngel</first><last>García-Blázquez</last></name>
    <name><first>Ángel</first><last>del Río</last></name>
  </author>
  <title>A classification of metacyclic groups by group invariants</title>
  <howpublished>arXiv:2301.08683</howpublished>
  <year>2023</year>
</misc></entry>
</file>
