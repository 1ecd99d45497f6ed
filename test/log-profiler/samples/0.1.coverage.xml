<?xml version="1.0"?>
<coverage version="0.3">
	<assembly name="subject" guid="FFE00190-6316-4134-8171-F5B63471CEB9" filename="/tmp/sample/subject.exe" method-count="3" full="3" partial="0"/>
	<class name="Own.Box&lt;T&gt;" method-count="3" full="3" partial="0"/>
	<method assembly="subject" class="Own.Box&lt;T&gt;" name=".ctor ()" filename="/tmp/sample/subject.cs" token="100663297">
		<statement offset="0" counter="4" line="10" column="16"/>
	</method>
	<method assembly="subject" class="Own.Box&lt;T&gt;" name="Get ()" filename="/tmp/sample/subject.cs" token="100663298">
		<statement offset="0" counter="2" line="11" column="24"/>
		<statement offset="1" counter="2" line="11" column="26"/>
		<statement offset="13" counter="2" line="11" column="40"/>
	</method>
	<method assembly="subject" class="Own.Box&lt;T&gt;" name="Pair (U,System.Collections.Generic.List`1&lt;T&gt;)" filename="/tmp/sample/subject.cs" token="100663299">
		<statement offset="0" counter="1" line="12" column="49"/>
		<statement offset="1" counter="1" line="12" column="51"/>
		<statement offset="8" counter="1" line="12" column="65"/>
	</method>
</coverage>
