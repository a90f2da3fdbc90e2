<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd" [
<!ENTITY cgroups "<Package>cgroups</Package>">
<!ENTITY metacyclic "<M>\langle x, y \mid x^a, y^b, y^x = y^r \rangle</M>">
]>
<Book Name="cgroups">
<TitlePage>
  <Title>cgroups</Title>
  <Subtitle>Groups with cyclic Sylow subgroups, and all metacyclic groups</Subtitle>
  <Author>The cgroups Team</Author>
  <Copyright>
    &cgroups; is free software under the GNU General Public License, version 2 or any later version.
  </Copyright>
  <Acknowledgements>
    The numbering, and the way to construct and identify the groups, are those of Dietrich and Low
    <Cite Key="DietrichLow"/>. They generalise Slattery's algorithms for squarefree orders (2007),
    and rest on the formula of Murty and Murty for the number of groups. The other metacyclic groups
    follow the classification by García-Blázquez and del Río <Cite Key="GarciaDelRio"/>.
  </Acknowledgements>
</TitlePage>
<TableOfContents/>
<Body>
<#Include SYSTEM "tour.xml">
<#Include SYSTEM "tasks.xml">
<#Include SYSTEM "functions.xml">
<#Include SYSTEM "computing.xml">
<#Include SYSTEM "numbering.xml">
<#Include SYSTEM "metacyclic.xml">
<#Include SYSTEM "limits.xml">
<#Include SYSTEM "speed.xml">
<#Include SYSTEM "architecture.xml">
</Body>
<Bibliography Databases="references.xml"/>
<TheIndex/>
</Book>
