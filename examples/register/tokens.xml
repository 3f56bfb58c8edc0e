<?xml version="1.0" encoding="UTF-8"?>
<!-- A server that issues a fresh token at each login, and honours only the latest. -->
<register-automaton>
  <alphabet>
    <inputs>
      <symbol name="login"/>
      <symbol name="use"><param name="t" type="token"/></symbol>
    </inputs>
    <outputs>
      <symbol name="issued"><param name="t" type="token"/></symbol>
      <symbol name="ok"/>
      <symbol name="denied"/>
    </outputs>
  </alphabet>
  <globals>
    <variable name="current" type="token">0</variable>
  </globals>
  <locations>
    <location name="out" initial="true"/>
    <location name="issuing"/>
    <location name="in"/>
    <location name="granting"/>
    <location name="refusing"/>
  </locations>
  <transitions>
    <transition from="out" to="issuing" symbol="login"/>
    <transition from="issuing" to="in" symbol="issued" params="current">
      <assignments>
        <assign to="current">__fresh__</assign>
      </assignments>
    </transition>
    <transition from="in" to="issuing" symbol="login"/>
    <transition from="in" to="granting" symbol="use">
      <guard>t == current</guard>
    </transition>
    <transition from="in" to="refusing" symbol="use">
      <guard>t != current</guard>
    </transition>
    <transition from="granting" to="in" symbol="ok"/>
    <transition from="refusing" to="in" symbol="denied"/>
  </transitions>
</register-automaton>
