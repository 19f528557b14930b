<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flowshop/Studio">
    <file>examples/busy-shop.csv</file>
    <file>examples/critical-path.csv</file>
    <file>examples/four-machines.csv</file>
    <file>examples/furniture.csv</file>
    <file>examples/heuristics.csv</file>
    <file>examples/overtaking.csv</file>
    <file>examples/workshop.csv</file>
    <file preprocess="xml-stripblanks">lessons.xml</file>
    <file alias="icons/scalable/apps/org.flowshop.Studio.svg">icons/org.flowshop.Studio.svg</file>
    <file alias="icons/scalable/apps/org.flowshop.Studio-symbolic.svg">icons/org.flowshop.Studio-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/flowshop/Studio/icons/scalable/actions">
    <file alias="flowshop-by-job-symbolic.svg">icons/flowshop-by-job-symbolic.svg</file>
    <file alias="flowshop-compare-symbolic.svg">icons/flowshop-compare-symbolic.svg</file>
    <file alias="flowshop-experiment-symbolic.svg">icons/flowshop-experiment-symbolic.svg</file>
    <file alias="flowshop-export-symbolic.svg">icons/flowshop-export-symbolic.svg</file>
    <file alias="flowshop-learn-symbolic.svg">icons/flowshop-learn-symbolic.svg</file>
    <file alias="flowshop-schedule-symbolic.svg">icons/flowshop-schedule-symbolic.svg</file>
    <file alias="flowshop-zoom-in-symbolic.svg">icons/flowshop-zoom-in-symbolic.svg</file>
    <file alias="flowshop-zoom-out-symbolic.svg">icons/flowshop-zoom-out-symbolic.svg</file>
  </gresource>
</gresources>
