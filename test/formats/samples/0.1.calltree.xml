<?xml version="1.0" encoding="utf-8"?>
<calltree>
  <thread id="1" name="Main">
    <call method="Sample:Main ()" calls="1" total-ms="234.342" self-ms="202.312">
      <call method="Sample:Spin (int)" calls="1" total-ms="25.630" self-ms="25.630"/>
      <call method="Sample:Fail ()" calls="2" total-ms="5.490" self-ms="5.490"/>
      <call method="Sample:.cctor ()" calls="1" total-ms="0.490" self-ms="0.434">
        <call method="Kept:.ctor ()" calls="3" total-ms="0.056" self-ms="0.056"/>
      </call>
      <call method="Sample:Drop ()" calls="1" total-ms="0.419" self-ms="0.406">
        <call method="Doomed:.ctor ()" calls="1" total-ms="0.013" self-ms="0.013"/>
      </call>
    </call>
  </thread>
  <thread id="2" name="Waiter">
    <call method="Sample:Wait ()" calls="1" total-ms="5.676" self-ms="5.676"/>
  </thread>
  <thread id="3" name="Finalizer">
    <call method="Doomed:Finalize ()" calls="1" total-ms="0.124" self-ms="0.124"/>
  </thread>
</calltree>
