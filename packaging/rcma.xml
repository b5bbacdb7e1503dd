<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-mc">
    <comment>MC program</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mc"/>
  </mime-type>
  <mime-type type="text/x-rcma">
    <comment>R-CMa assembly</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.rcma"/>
  </mime-type>
  <mime-type type="text/x-rcma-lab">
    <comment>Expression, automaton, scanner, grammar or types</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.regex"/>
    <glob pattern="*.automaton"/>
    <glob pattern="*.scanner"/>
    <glob pattern="*.grammar"/>
    <glob pattern="*.ebnf"/>
    <glob pattern="*.attributes"/>
    <glob pattern="*.types"/>
  </mime-type>
</mime-info>
