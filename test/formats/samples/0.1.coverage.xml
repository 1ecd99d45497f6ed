<?xml version="1.0"?>
<coverage version="0.3">
	<assembly name="sample" guid="AAC72AF2-3B5F-4C07-AF7C-682DA9FC2E9E" filename="/app/sample.exe" method-count="6" full="5" partial="1"/>
	<class name="Sample" method-count="6" full="5" partial="1"/>
	<method assembly="sample" class="Sample" name="Fail ()" filename="/app/sample.cs" token="100663300">
		<statement offset="0" counter="2" line="17" column="24"/>
		<statement offset="1" counter="2" line="17" column="26"/>
		<statement offset="6" counter="2" line="17" column="32"/>
	</method>
	<method assembly="sample" class="Sample" name="Wait ()" filename="/app/sample.cs" token="100663301">
		<statement offset="0" counter="1" line="19" column="24"/>
		<statement offset="1" counter="1" line="19" column="26"/>
		<statement offset="17" counter="1" line="19" column="37"/>
		<statement offset="18" counter="1" line="19" column="39"/>
		<statement offset="34" counter="1" line="19" column="41"/>
	</method>
	<method assembly="sample" class="Sample" name="Spin (int)" filename="/app/sample.cs" token="100663302">
		<statement offset="0" counter="1" line="22" column="5"/>
		<statement offset="1" counter="1" line="23" column="9"/>
		<statement offset="4" counter="1" line="24" column="14"/>
		<statement offset="11" counter="5000000" line="24" column="41"/>
		<statement offset="16" counter="5000000" line="24" column="36"/>
		<statement offset="20" counter="5000001" line="24" column="25"/>
		<statement offset="27" counter="1" line="25" column="9"/>
		<statement offset="34" counter="1" line="26" column="5"/>
	</method>
	<method assembly="sample" class="Sample" name="Drop ()" filename="/app/sample.cs" token="100663303">
		<statement offset="0" counter="1" line="28" column="24"/>
		<statement offset="1" counter="1" line="28" column="26"/>
		<statement offset="7" counter="1" line="28" column="40"/>
	</method>
	<method assembly="sample" class="Sample" name="Main ()" filename="/app/sample.cs" token="100663304">
		<statement offset="0" counter="1" line="31" column="5"/>
		<statement offset="1" counter="1" line="32" column="14"/>
		<statement offset="8" counter="2" line="33" column="9"/>
		<statement offset="9" counter="2" line="34" column="17"/>
		<statement offset="10" counter="2" line="34" column="19"/>
		<statement offset="15" counter="0" line="34" column="27"/>
		<statement offset="16" counter="0" line="35" column="13"/>
		<statement offset="22" counter="2" line="35" column="31"/>
		<statement offset="23" counter="2" line="35" column="33"/>
		<statement offset="29" counter="2" line="36" column="9"/>
		<statement offset="30" counter="2" line="32" column="32"/>
		<statement offset="34" counter="3" line="32" column="25"/>
		<statement offset="41" counter="1" line="37" column="9"/>
		<statement offset="70" counter="1" line="37" column="22"/>
		<statement offset="76" counter="1" line="37" column="41"/>
		<statement offset="82" counter="1" line="37" column="41"/>
		<statement offset="89" counter="1" line="38" column="9"/>
		<statement offset="106" counter="1" line="39" column="9"/>
		<statement offset="107" counter="1" line="40" column="13"/>
		<statement offset="108" counter="1" line="40" column="20"/>
		<statement offset="113" counter="1" line="41" column="13"/>
		<statement offset="115" counter="1" line="41" column="20"/>
		<statement offset="120" counter="1" line="42" column="9"/>
		<statement offset="137" counter="1" line="43" column="9"/>
		<statement offset="138" counter="1" line="43" column="16"/>
		<statement offset="143" counter="1" line="44" column="9"/>
		<statement offset="148" counter="1" line="44" column="9"/>
		<statement offset="154" counter="1" line="45" column="9"/>
		<statement offset="159" counter="1" line="45" column="18"/>
		<statement offset="168" counter="1" line="45" column="29"/>
		<statement offset="173" counter="1" line="46" column="9"/>
		<statement offset="178" counter="1" line="47" column="12"/>
		<statement offset="183" counter="1" line="48" column="12"/>
		<statement offset="188" counter="1" line="49" column="5"/>
	</method>
	<method assembly="sample" class="Sample" name=".cctor ()" filename="/app/sample.cs" token="100663305">
		<statement offset="0" counter="1" line="15" column="21"/>
	</method>
</coverage>
