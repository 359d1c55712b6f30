import { bindingAmbiguous, bindingRenamed } from "../../diagnostics/catalogue/project-settings.js";
import type { Diagnostic, Message } from "../../diagnostics/diagnostic.js";
import type { Member, TypeDefinition } from "../../symbols/index.js";
import { diagnosticAt } from "../model.js";
import type { Translation } from "../output/assemble.js";
import { extensionOf } from "../paths.js";
import { peekAtSource, readProjectText } from "../read/project-text.js";
import { MarkupTypes, membersCalled } from "./markup-types.js";

const tagOrComment = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<(\/?)([\p{L}\w:.]+)((?:"[^"]*"|'[^']*'|[^"'>])*)>/gu;
const attribute = /([\p{L}\w:.]+)(\s*=\s*)(["'])([^]*?)\3/gu;
const clrNamespace = /^clr-namespace:([^;]*)(?:;\s*assembly=([^,]+))?/;
const qualifiedName = /(?<![\p{L}\w])([\p{L}\w]+):([\p{L}_][\p{L}\w]*)(?:\.([\p{L}\w]+))?/gu;
const bindingPath = /(\{\s*Binding\s+(?![\w]+\s*=)|(?<=[\s,])Path\s*=\s*)([^,{}]+)/g;
const pathAttribute = /^(Path|\w+MemberPath|SelectedValuePath|PropertyName|TextSearch\.TextPath)$/;

/** The path of a binding to a dependency property names that, and not the property that wraps it. */
function wrapsDependencyProperty({ owner, originalName }: Member): boolean {
  return owner.findMembers(`${originalName}Property`.toLowerCase()).length > 0;
}

/**
 * Gives the names in one XAML file the spelling that they have in the C#. X# ignored letter case in the code that it
 * generated from XAML, and C# has made some members change their names. All else stays as it is.
 */
class Respelling {
  readonly diagnostics: Diagnostic[] = [];
  private readonly prefixes = new Map<string, { namespace: string; assembly?: string }>();
  private codeBehind?: TypeDefinition;
  private offset = 0;

  constructor(
    private readonly path: string,
    private readonly text: string,
    private readonly types: MarkupTypes,
  ) {}

  result(): string {
    return this.text.replace(
      tagOrComment,
      (all, slash: string, name: string | undefined, attributes: string, start: number) => {
        if (name === undefined) return all;
        for (const [, key, , , value] of attributes.matchAll(attribute)) this.declare(key!, value!);
        const respelled = attributes.replace(
          attribute,
          (_, key: string, equals: string, quote: string, value: string, at: number) => {
            this.offset = start + name.length + at + 1;
            return (
              this.attributeName(name, key) + equals + quote + this.attributeValue(name, key, value, attributes) + quote
            );
          },
        );
        return `<${slash}${this.withTypeNames(name)}${respelled}>`;
      },
    );
  }

  private declare(key: string, value: string): void {
    const [, namespace, assembly] = clrNamespace.exec(value) ?? [];
    if (key.startsWith("xmlns:") && namespace !== undefined) this.prefixes.set(key.slice(6), { namespace, assembly });
    const dot = value.lastIndexOf(".");
    if (key === "x:Class") this.codeBehind = this.types.find(value.slice(0, Math.max(dot, 0)), value.slice(dot + 1));
  }

  private typeAt(prefix: string, name: string): TypeDefinition | undefined {
    const place = this.prefixes.get(prefix);
    return place && this.types.find(place.namespace, name, place.assembly);
  }

  /** The types that an element's name may mean. */
  private typesOf(written: string): TypeDefinition[] {
    const [name = "", prefix = ""] = written.split(":").reverse();
    const own = this.typeAt(prefix, name);
    return own ? [own] : this.types.inLibraries(name);
  }

  /** Respells each `prefix:Type` and `prefix:Type.Member`. */
  private withTypeNames(text: string): string {
    return text.replace(qualifiedName, (all, prefix: string, name: string, member?: string) => {
      const type = this.typeAt(prefix, name);
      if (!type) return all;
      return `${prefix}:${type.name}${member ? `.${membersCalled(type, member)[0]?.name ?? member}` : ""}`;
    });
  }

  private attributeName(element: string, key: string): string {
    if (key.startsWith("xmlns")) return key;
    const [prefix = "", name = ""] = element.split(":");
    const member = membersCalled(this.typeAt(prefix, name), key).find(
      ({ kind }) => kind === "property" || kind === "event",
    );
    return member?.name ?? this.withTypeNames(key);
  }

  private isEvent(element: string, key: string): boolean {
    if (element === "EventSetter") return key === "Handler";
    const [name = "", owner = element] = key.split(".").reverse();
    const declares = (type: TypeDefinition): boolean =>
      membersCalled(type, name).some(({ kind }) => kind === "event") ||
      membersCalled(type, `Add${name}Handler`).length > 0;
    return this.typesOf(owner).some(declares);
  }

  private attributeValue(element: string, key: string, value: string, siblings: string): string {
    if (key.startsWith("xmlns")) {
      const [, namespace, assembly] = clrNamespace.exec(value) ?? [];
      return namespace
        ? `clr-namespace:${this.types.namespaceOf(namespace, assembly)}${value.slice(14 + namespace.length)}`
        : value;
    }
    if (key === "x:Class") return this.codeBehind?.fullName ?? value;
    const handler = membersCalled(this.codeBehind, value).find(({ kind }) => kind === "method");
    if (handler && handler.name !== value && this.isEvent(element, key)) return handler.name;
    if (pathAttribute.test(key) && !value.startsWith("{"))
      return this.withProperties(this.withTypeNames(value), siblings);
    if (!value.startsWith("{"))
      return /(Type|TypeName|TypeArguments|Property|Member)$/.test(key) ? this.withTypeNames(value) : value;
    if (value.startsWith("{}")) return value;
    return this.withTypeNames(value).replace(
      bindingPath,
      (_, start: string, path: string) => start + this.withProperties(path, value),
    );
  }

  /** XAML does not say what type a binding starts at, so a name is changed only where it can mean one thing. */
  private withProperties(path: string, binding: string): string {
    return path.replace(/\([^)]*\)|\[[^\]]*\]|[\p{L}\w]+/gu, (name) => {
      const properties = this.types.propertiesCalled(name);
      const renamed = properties.find((each) => each.name !== name && !wrapsDependencyProperty(each));
      if (!renamed) return name;
      const mayBeControl = /\b(ElementName|RelativeSource)\b/.test(binding) && !path.includes("DataContext");
      const others = [...properties, ...membersCalled(this.codeBehind, name).filter(({ kind }) => kind === "property")];
      const isSure = !mayBeControl && others.every((each) => each.name === renamed.name);
      this.report((isSure ? bindingRenamed : bindingAmbiguous)(`${renamed.owner.name}.${name}`, renamed.name));
      return isSure ? renamed.name : name;
    });
  }

  private report(message: Message): void {
    this.diagnostics.push(diagnosticAt(this.path, message, this.text.slice(0, this.offset).split("\n").length));
  }
}

/** Makes a project's XAML fit its C#. */
export function withRespelledXaml(translation: Translation): Translation {
  const {
    planned,
    converted: { symbols, ...converted },
  } = translation;
  if (!symbols) return translation;
  const types = new MarkupTypes(symbols);
  const diagnostics = [...converted.diagnostics];
  const items = planned.items.map((item) => {
    // The C# build reports a file that is no text.
    if (extensionOf(item.path) !== ".xaml" || peekAtSource(item.path) === "") return item;
    const original = readProjectText(item.path);
    const respelling = new Respelling(item.path, original, types);
    const text = respelling.result();
    diagnostics.push(...respelling.diagnostics);
    if (text === original) return item;
    return {
      ...item,
      text: text.replace(/^(<\?xml[^>]*\sencoding\s*=\s*["'])[\w-]+/, "$1utf-8").replaceAll("\r\n", "\n"),
    };
  });
  return { ...translation, planned: { ...planned, items }, converted: { ...converted, diagnostics } };
}
