// The current folder and the public memvars are shared state.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
