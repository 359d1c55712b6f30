// #include "shelf.xh"

using static ShelfConstants;

public static partial class Functions
{
    public static int Free(int used)
    {
        switch (used)
        {
            case CAPACITY:
                return 0;
        }
        return CAPACITY - used;
    }
}
