import {useState} from 'react';
import {
  Button, Checkbox, Dialog, DialogActions, DialogContent, DialogTitle, IconButton, Menu, MenuItem, Snackbar,
  Table, TableBody, TableCell, TableRow, TextField
} from '@mui/material';

export default function Orders({orders, onDelete}) {
  const [menu, setMenu] = useState(null);
  const [doomed, setDoomed] = useState(null);
  const [reason, setReason] = useState('');
  const [notice, setNotice] = useState('');

  function askToDelete() {
    setDoomed(menu.order);
    setMenu(null);
  }

  function confirm() {
    onDelete(doomed.id);
    setNotice(`Order ${doomed.id} is gone: ${reason}`);
    setDoomed(null);
  }

  return (
    <>
      <Button onClick={() => setNotice('Select an order first')}>Delete</Button>
      <Table>
        <TableBody>
          {orders.map(order => (
            <TableRow key={order.id}>
              <TableCell>
                <Checkbox slotProps={{input: {'aria-label': 'Select'}}} onChange={() => setNotice(`Order ${order.id} is selected`)} />
              </TableCell>
              <TableCell>{order.summary}</TableCell>
              <TableCell>
                <IconButton aria-label="Actions" aria-haspopup="menu"
                    onClick={event => setMenu({order, anchor: event.currentTarget})}>⋮</IconButton>
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <Menu open={menu !== null} anchorEl={menu?.anchor} onClose={() => setMenu(null)}>
        <MenuItem onClick={askToDelete}>Delete</MenuItem>
      </Menu>
      <Dialog open={doomed !== null} onClose={() => setDoomed(null)}>
        <DialogTitle>Delete this order?</DialogTitle>
        <DialogContent>
          <TextField label="Reason" variant="standard" value={reason} onChange={event => setReason(event.target.value)} />
        </DialogContent>
        <DialogActions>
          <Button onClick={() => setDoomed(null)}>Keep</Button>
          <Button onClick={confirm}>Delete</Button>
        </DialogActions>
      </Dialog>
      <Snackbar open={notice !== ''} message={notice} />
    </>
  );
}
