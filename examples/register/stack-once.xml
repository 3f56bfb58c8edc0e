<?xml version="1.0" encoding="UTF-8"?>
<!-- A stack of up to two values, none of which is ever pushed twice. -->
<dra>
  <states>
    <state>
      <id>none</id>
      <available-registers></available-registers>
    </state>
    <state>
      <id>one</id>
      <available-registers><register>1</register></available-registers>
    </state>
    <state>
      <id>two</id>
      <available-registers><register>1</register><register>2</register></available-registers>
    </state>
  </states>
  <initial-state>none</initial-state>
  <transitions>
    <transition><from>none</from><input>push</input><op>GFresh</op><register>1</register><to>one</to></transition>
    <transition><from>one</from><input>push</input><op>GFresh</op><register>2</register><to>two</to></transition>
    <transition><from>two</from><input>pop</input><op>Read</op><register>2</register><to>one</to></transition>
    <transition><from>one</from><input>pop</input><op>Read</op><register>1</register><to>none</to></transition>
  </transitions>
</dra>
