<!--
  PureHDF instantiates these methods by reflection, so the compiler must be told for which types: those as which Rose.Hdf5 reads.
  .ci/native/test_hdf5.py reads and copies a dataset and an attribute of every type that the format has.
-->
<Directives>
  <Application>
    <Assembly Name="System.Private.CoreLib">
      <Type Name="System.Runtime.CompilerServices.RuntimeHelpers">
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.Byte" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.UInt16" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.UInt32" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.UInt64" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.UInt128" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.String" /></Method>
      </Type>
    </Assembly>
    <Assembly Name="PureHDF">
      <Type Name="PureHDF.VOL.Native.DatatypeMessage">
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.Byte" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.UInt16" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.UInt32" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.UInt64" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.UInt128" /></Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.NativeDataset">
        <Method Name="ReadCoreLevel1_Generic">
          <GenericArgument Name="System.String[]" /><GenericArgument Name="System.String" />
        </Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.NativeAttribute">
        <Method Name="ReadCoreLevel1_generic">
          <GenericArgument Name="System.Byte[]" /><GenericArgument Name="System.Byte" />
        </Method>
        <Method Name="ReadCoreLevel1_generic">
          <GenericArgument Name="System.UInt16[]" /><GenericArgument Name="System.UInt16" />
        </Method>
        <Method Name="ReadCoreLevel1_generic">
          <GenericArgument Name="System.UInt32[]" /><GenericArgument Name="System.UInt32" />
        </Method>
        <Method Name="ReadCoreLevel1_generic">
          <GenericArgument Name="System.UInt64[]" /><GenericArgument Name="System.UInt64" />
        </Method>
        <Method Name="ReadCoreLevel1_generic">
          <GenericArgument Name="System.UInt128[]" /><GenericArgument Name="System.UInt128" />
        </Method>
        <Method Name="ReadCoreLevel1_generic">
          <GenericArgument Name="System.String[]" /><GenericArgument Name="System.String" />
        </Method>
      </Type>
    </Assembly>
  </Application>
</Directives>
