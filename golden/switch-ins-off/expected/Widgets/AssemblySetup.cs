namespace Widgets;

public static partial class Functions { }
