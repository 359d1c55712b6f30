internal static class ShelfConstants
{
    internal const int SLOTS = 4;
    internal const int LEVELS = 3;
    internal const int CAPACITY = SLOTS * LEVELS;
}
