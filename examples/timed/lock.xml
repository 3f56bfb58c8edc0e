<?xml version="1.0" encoding="utf-8"?>
<nta>
  <declaration>// Fischer's lock for N processes, built from one shared variable and clocks.
// It has a bug: a process does not wait quite long enough.
const int N = 2;
const int DELAY = 2;
typedef int[1,N] id_t;
int[0,N] owner;
broadcast chan enter, leave;</declaration>
  <template>
    <name>P</name>
    <parameter>const id_t id</parameter>
    <declaration>clock x;</declaration>
    <location id="id0" x="0" y="0">
      <name x="-20" y="-40">idle</name>
    </location>
    <location id="id1" x="300" y="0">
      <name x="280" y="-40">writing</name>
      <label kind="invariant" x="280" y="20">x &lt;= DELAY</label>
    </location>
    <location id="id2" x="300" y="240">
      <name x="280" y="200">waiting</name>
    </location>
    <location id="id3" x="0" y="240">
      <name x="-20" y="200">critical</name>
    </location>
    <init ref="id0"/>
    <transition>
      <source ref="id0"/><target ref="id1"/>
      <label kind="guard" x="120" y="0">owner == 0</label>
      <label kind="assignment" x="120" y="17">x = 0</label>
    </transition>
    <transition>
      <source ref="id1"/><target ref="id2"/>
      <label kind="assignment" x="210" y="120">owner = id, x = 0</label>
      <nail x="240" y="120"/>
    </transition>
    <transition>
      <source ref="id2"/><target ref="id1"/>
      <label kind="guard" x="330" y="120">owner == 0</label>
      <label kind="assignment" x="330" y="137">x = 0</label>
      <nail x="360" y="120"/>
    </transition>
    <transition>
      <source ref="id2"/><target ref="id3"/>
      <label kind="guard" x="120" y="240">x &gt;= DELAY &amp;&amp; owner == id</label>
      <label kind="synchronisation" x="120" y="257">enter!</label>
    </transition>
    <transition>
      <source ref="id3"/><target ref="id0"/>
      <label kind="synchronisation" x="-30" y="120">leave!</label>
      <label kind="assignment" x="-30" y="137">owner = 0</label>
    </transition>
  </template>
  <system>system P;</system>
  <queries>
    <query>
      <formula>A[] not (P(1).critical and P(2).critical)</formula>
      <comment>Mutual exclusion.</comment>
    </query>
    <query>
      <formula>A[] not deadlock</formula>
      <comment>Some process can always move.</comment>
    </query>
  </queries>
</nta>
