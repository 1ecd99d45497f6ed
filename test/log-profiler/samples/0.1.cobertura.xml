<?xml version="1.0" encoding="utf-8"?>
<coverage line-rate="1" branch-rate="0" complexity="0" lines-covered="3" lines-valid="3" branches-covered="0" branches-valid="0" version="1.9" timestamp="1797871600">
	<sources>
		<source>/tmp/sample</source>
	</sources>
	<packages>
		<package name="subject" line-rate="1" branch-rate="0" complexity="0">
			<classes>
				<class name="Own.Box&lt;T&gt;" filename="subject.cs" line-rate="1" branch-rate="0" complexity="0">
					<methods>
						<method name=".ctor" signature="()" line-rate="1" branch-rate="0" complexity="0">
							<lines>
								<line number="10" hits="4" branch="false"/>
							</lines>
						</method>
						<method name="Get" signature="()" line-rate="1" branch-rate="0" complexity="0">
							<lines>
								<line number="11" hits="2" branch="false"/>
							</lines>
						</method>
						<method name="Pair" signature="(U,System.Collections.Generic.List`1&lt;T&gt;)" line-rate="1" branch-rate="0" complexity="0">
							<lines>
								<line number="12" hits="1" branch="false"/>
							</lines>
						</method>
					</methods>
					<lines>
						<line number="10" hits="4" branch="false"/>
						<line number="11" hits="2" branch="false"/>
						<line number="12" hits="1" branch="false"/>
					</lines>
				</class>
			</classes>
		</package>
	</packages>
</coverage>
