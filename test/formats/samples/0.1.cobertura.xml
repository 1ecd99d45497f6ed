<?xml version="1.0" encoding="utf-8"?>
<coverage line-rate="1" branch-rate="0" complexity="0" lines-covered="1" lines-valid="1" branches-covered="0" branches-valid="0" version="1.9" timestamp="1797877614">
	<sources>
		<source>/app</source>
	</sources>
	<packages>
		<package name="sample" line-rate="1" branch-rate="0" complexity="0">
			<classes>
				<class name="Doomed" filename="sample.cs" line-rate="1" branch-rate="0" complexity="0">
					<methods>
						<method name="Finalize" signature="()" line-rate="1" branch-rate="0" complexity="0">
							<lines>
								<line number="10" hits="1" branch="false"/>
							</lines>
						</method>
					</methods>
					<lines>
						<line number="10" hits="1" branch="false"/>
					</lines>
				</class>
			</classes>
		</package>
	</packages>
</coverage>
