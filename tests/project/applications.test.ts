import { describe, expect, test } from "@jest/globals";
import { convertProject } from "../../src/index.js";
import { folderWith, sdkProject, solution } from "./folders.js";

async function convert(files: Record<string, string>) {
  const result = await convertProject(folderWith(files));
  const texts = Object.fromEntries(result.files.map((file) => [file.path, file.text]));
  return { texts, diagnostics: result.diagnostics.filter(({ severity }) => severity !== "info") };
}

test("a web application keeps its SDK and content, and gets ASP.NET Core from it or from a reference", async () => {
  const use = "FUNCTION Use() AS VOID\nMicrosoft.AspNetCore.Builder.WebApplication.create():run()\n";
  const { texts, diagnostics } = await convert({
    "S.sln": solution("W/W.xsproj", "L/L.xsproj"),
    "W/W.xsproj": sdkProject().replace("NET.Sdk", "NET.Sdk.Web"),
    "L/L.xsproj": sdkProject("", '<FrameworkReference Include="Microsoft.AspNetCore.App" />'),
    ...{ "W/P.prg": use.replace("Use", "Start"), "L/P.prg": use, "W/appsettings.json": "{}", "W/wwwroot/a.css": "" },
  });
  expect(diagnostics).toEqual([]);
  expect([texts["W/P.cs"], texts["L/P.cs"]]).toEqual(
    Array(2).fill(expect.stringContaining("WebApplication.Create().Run();")),
  );
  expect(texts["W/W.csproj"]).toMatch(/^<Project Sdk="Microsoft.NET.Sdk.Web">(?![^]*<Content)/);
  expect(texts["L/L.csproj"]).toContain('<FrameworkReference Include="Microsoft.AspNetCore.App" />');
  expect(Object.keys(texts)).toEqual(expect.arrayContaining(["W/appsettings.json", "W/wwwroot/a.css"]));
});

describe("XAML", () => {
  const code = `BEGIN NAMESPACE Shop
CLASS Dish
  PROPERTY Dish AS STRING AUTO
END CLASS
CLASS Price
  PROPERTY Price AS INT AUTO
END CLASS
PARTIAL CLASS Till
  PROPERTY Price AS INT AUTO
  METHOD Pay(sender AS OBJECT, e AS System.Windows.RoutedEventArgs) AS VOID
END CLASS
END NAMESPACE
`;
  const xaml = (
    name: string,
    namespace: string,
    pay: string,
    dish: string,
  ) => `<Window x:Class="${name}" xmlns:l="clr-namespace:${namespace}" Button.Click="${pay}">
  <!-- <Button Click="pay" /> --><Button Content="pay" Click='${pay}' /><l:Dish ${dish}="Dish" />
  <ListBox DisplayMemberPath="${dish}" Tag="{Binding Order.${dish}, StringFormat=Dish}" />
  <TextBlock Text="{Binding Path=Price}" />
</Window>`;

  test("gets the spellings of the C#, and a binding that may break is reported", async () => {
    const { texts, diagnostics } = await convert({
      "A.xsproj": sdkProject(
        "<UseWPF>true</UseWPF><OutputType>WinExe</OutputType>",
        '<SplashScreen Include="Art/Logo.png" />',
      ),
      ...{ "App.xaml": '<Application x:Class="Shop.App" />', "Art/Logo.png": "", "Till.xaml.prg": code },
      "Till.xaml": xaml("shop.TILL", "SHOP", "pay", "Dish"),
    });
    expect(texts["Till.xaml"]).toBe(xaml("Shop.Till", "Shop", "Pay", "dish"));
    expect(diagnostics.map(({ code, location }) => [code, location.line])).toEqual([
      ["XC5120", 3],
      ["XC5121", 4],
    ]);
    expect(texts["App.xaml.Start.cs"]).toContain('SplashScreen("art/logo.png").Show(true);');
    expect(texts["A.csproj"]).toContain('<Resource Include="Art/Logo.png" />');
  });
});
