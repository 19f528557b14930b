<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.flowshop.Studio" path="/org/flowshop/Studio/">
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Window width</summary>
    </key>
    <key name="window-height" type="i">
      <default>720</default>
      <summary>Window height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="show-jobs" type="b">
      <default>true</default>
      <summary>Whether the job table is shown</summary>
    </key>
    <key name="jobs-width" type="i">
      <default>-1</default>
      <summary>Width of the job table, or -1 to fit its columns</summary>
    </key>
    <key name="show-details" type="b">
      <default>true</default>
      <summary>Whether the details are shown, when there is room</summary>
    </key>
    <key name="show-optimum" type="b">
      <default>true</default>
      <summary>Whether the optimum is sought in the background, and shown</summary>
    </key>
    <key name="picture-size" type="u">
      <range min="0" max="2"/>
      <default>0</default>
      <summary>What exported pictures are sized for: 0 for a slide, 1 for a page, 2 for a column</summary>
    </key>
    <key name="lesson-progress" type="a{s(ut)}">
      <default>{}</default>
      <summary>By lesson: the beat that was last open, and a bit for each beat that is done</summary>
    </key>
    <key name="programs" type="as">
      <default>[]</default>
      <summary>The commands of the programs that the user has added as methods</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of the files last opened or saved, newest first</summary>
    </key>
  </schema>
</schemalist>
