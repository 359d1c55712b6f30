namespace Acme;

public class Widget { }
