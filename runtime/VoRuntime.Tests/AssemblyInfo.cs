// Settings, symbols and public memvars are shared state.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
