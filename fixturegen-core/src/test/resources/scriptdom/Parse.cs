// Usage: Parse.exe SCRIPTDOM.dll FILE...
// Prints each file's syntax errors under SQL Server 2016's grammar, or 2019's for a name with 2019 in it.
using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Reflection;
using System.Runtime.CompilerServices;

// ScriptDom is built for .NET 8. This assembly stands in for that platform's System.Collections.
[assembly: TypeForwardedTo(typeof(Dictionary<,>))]
[assembly: TypeForwardedTo(typeof(HashSet<>))]
[assembly: TypeForwardedTo(typeof(List<>))]
[assembly: TypeForwardedTo(typeof(Queue<>))]
[assembly: TypeForwardedTo(typeof(Stack<>))]

static class Parse {
  static void Main(string[] arguments) {
    AppDomain.CurrentDomain.AssemblyResolve += (sender, wanted) => StandIn(new AssemblyName(wanted.Name).Name);
    Assembly scriptDom = Assembly.LoadFrom(arguments[0]);
    for (int i = 1; i < arguments.Length; i++) {
      string name = Path.GetFileName(arguments[i]);
      string grammar = name.Contains("2019") ? "TSql150Parser" : "TSql130Parser";
      Type parser = scriptDom.GetType("Microsoft.SqlServer.TransactSql.ScriptDom." + grammar, true);
      object[] call = { File.OpenText(arguments[i]), null };
      parser.InvokeMember("Parse", BindingFlags.InvokeMethod, null, Activator.CreateInstance(parser, true as object), call);
      foreach (object error in (IEnumerable) call[1]) {
        Console.WriteLine("{0}:{1} {2}", name, Property(error, "Line"), Property(error, "Message"));
      }
    }
  }

  static Assembly StandIn(string name) {
    switch (name) {
      case "System.Runtime": return typeof(object).Assembly;
      case "System.Collections": return typeof(Parse).Assembly;
      case "System.Linq": return typeof(System.Linq.Enumerable).Assembly;
      case "System.Text.RegularExpressions": return typeof(System.Text.RegularExpressions.Regex).Assembly;
      default: return null;
    }
  }

  static object Property(object owner, string name) {
    return owner.GetType().GetProperty(name).GetValue(owner);
  }
}
