export function PageHeader({ title, description }: { title: string; description: string }) {
  return (
    <div className="mb-4 shrink-0">
      <h1 className="wrap-anywhere font-semibold text-lg tracking-tight">{title}</h1>
      <p className="text-muted">{description}</p>
    </div>
  );
}
