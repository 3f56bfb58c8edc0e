<?xml version="1.0" encoding="UTF-8"?>
<!-- An acceptor: two or more readings that rise and stay below the limit. -->
<register-automaton>
  <alphabet>
    <inputs>
      <symbol name="read"><param name="x" type="double"/></symbol>
    </inputs>
  </alphabet>
  <constants>
    <constant name="limit" type="double">100</constant>
  </constants>
  <globals>
    <variable name="last" type="double">0</variable>
  </globals>
  <locations>
    <location name="start" initial="true"/>
    <location name="first"/>
    <location name="rising" accepting="true"/>
  </locations>
  <transitions>
    <transition from="start" to="first" symbol="read">
      <guard>x &lt; limit</guard>
      <assignments>
        <assign to="last">x</assign>
      </assignments>
    </transition>
    <transition from="first" to="rising" symbol="read">
      <guard>last &lt; x &amp;&amp; x &lt; limit</guard>
      <assignments>
        <assign to="last">x</assign>
      </assignments>
    </transition>
    <transition from="rising" to="rising" symbol="read">
      <guard>last &lt; x &amp;&amp; x &lt; limit</guard>
      <assignments>
        <assign to="last">x</assign>
      </assignments>
    </transition>
  </transitions>
</register-automaton>
