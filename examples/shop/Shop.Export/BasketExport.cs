using System.Linq;
using System.Text.Json;
using Shop.Pricing;

namespace Shop.Export;

public static class BasketExport
{
    public static string ToJson(Basket basket) =>
        JsonSerializer.Serialize(
            new { lines = Enumerable.Range(1, basket.Count).Select(basket.Describe), cents = basket.TotalCents }
        );
}
