// An application of Material UI's stock components, with nothing added for the sake of tests.
import {Suspense, lazy, useState} from 'react';
import {createRoot} from 'react-dom/client';
import {Box, CssBaseline, Tab, Tabs, Typography} from '@mui/material';
import NewOrder from './NewOrder.jsx';
import Orders from './Orders.jsx';

const Account = lazy(() => import('./Account.jsx'));

function OrderDesk() {
  const [tab, setTab] = useState(0);
  const [orders, setOrders] = useState([{id: 1, summary: 'Oak table'}, {id: 2, summary: 'Pine shelf'}]);

  function place(summary) {
    setOrders([...orders, {id: orders.at(-1).id + 1, summary}]);
    setTab(1);
  }

  return (
    <Box sx={{p: 3, maxWidth: 720}}>
      <CssBaseline />
      <Typography variant="h4" component="h1">Order desk</Typography>
      <Tabs value={tab} onChange={(event, index) => setTab(index)} aria-label="Sections" sx={{mb: 3}}>
        <Tab label="New order" />
        <Tab label="Orders" />
        <Tab label="Account" />
      </Tabs>
      {tab === 0 && <NewOrder onPlace={place} />}
      {tab === 1 && <Orders orders={orders} onDelete={id => setOrders(orders.filter(order => order.id !== id))} />}
      {tab === 2 && <Suspense><Account /></Suspense>}
    </Box>
  );
}

createRoot(document.getElementById('root')).render(<OrderDesk />);
