<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolution version="1.2">
 <header
   problemName="shop.mps"
   objectiveValue="1"
   solutionStatusValue="101"
   solutionStatusString="integer optimal solution"/>
 <linearConstraints>
  <constraint name="machine_Saw" index="0" slack="0"/>
 </linearConstraints>
 <variables>
  <variable name="x_Saw_1" index="0" value="0.99999999999999989"/>
  <variable name="x_Saw_2" index="1" value="0"/>
  <variable name="x_Frase_1_1" index="2" value="1"/>
  <variable name="x_Frase_1_2" index="3" value="0"/>
  <variable name="x_Frase_1_2_1" index="4" value="0"/>
  <variable name="x_Frase_1_2_2" index="5" value="1"/>
  <variable name="x_end_1" index="6" value="0"/>
  <variable name="x_end_2" index="7" value="1"/>
  <variable name="y_Shaft_1" index="8" value="1"/>
  <variable name="y_Shaft_2" index="9" value="0"/>
  <variable name="y_Pin_1" index="10" value="1"/>
  <variable name="y_Pin_2" index="11" value="0"/>
  <variable name="y_Cover_1_1" index="12" value="0"/>
  <variable name="y_Cover_1_2" index="13" value="1"/>
  <variable name="y_Cover_2_1" index="14" value="0"/>
  <variable name="y_Cover_2_2" index="15" value="0"/>
 </variables>
</CPLEXSolution>
