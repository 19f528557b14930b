<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flowshop/Studio">
    <file>examples/busy-shop.csv</file>
    <file>examples/critical-path.csv</file>
    <file>examples/heuristics.csv</file>
    <file>examples/overtaking.csv</file>
    <file>examples/workshop.csv</file>
    <file alias="icons/scalable/apps/org.flowshop.Studio.svg">icons/org.flowshop.Studio.svg</file>
  </gresource>
</gresources>
